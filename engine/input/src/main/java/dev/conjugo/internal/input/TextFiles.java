package dev.conjugo.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Text as people's editors and spreadsheets save it. */
public final class TextFiles {
    /** Western words have few accents in a row. Other scripts, read as Windows-1252, have little else. */
    private static final Pattern OTHER_SCRIPT = Pattern.compile("[^\\x00-\\x7f]{3}|\ufffd");

    private TextFiles() {}

    /** UTF-16 or UTF-32, else UTF-8, else what older Western Windows programs save. A byte-order mark is dropped. */
    public static String decode(byte[] bytes, Place file) {
        String text = new String(bytes, unicodeForm(bytes));
        if (!text.contains("\ufffd") || isUtf8(bytes)) {
            return text.startsWith("\ufeff") ? text.substring(1) : text;
        }
        boolean partlyUtf8 = text.chars().anyMatch(c -> c > 0x7f && c != 0xfffd);
        String western = new String(bytes, Charset.forName("windows-1252"));
        Matcher odd = partlyUtf8 ? Pattern.compile("\ufffd").matcher(text) : OTHER_SCRIPT.matcher(western);
        if (odd.find()) {
            long line = (partlyUtf8 ? text : western)
                    .substring(0, odd.end())
                    .lines()
                    .count();
            throw file.atLine((int) line)
                    .error("this line is in an encoding that cannot be told. Save the file as UTF-8");
        }
        return western;
    }

    /** By the byte-order mark, or by the zeros beside a first character that is ASCII. */
    private static Charset unicodeForm(byte[] bytes) {
        String head = HexFormat.of().formatHex(bytes, 0, Math.min(bytes.length, 4));
        if (head.matches("0000(feff|00..)|(fffe|..00)0000")) {
            return Charset.forName(head.startsWith("0000") ? "UTF-32BE" : "UTF-32LE");
        }
        if (head.matches("feff.*|00..00..")) {
            return StandardCharsets.UTF_16BE;
        }
        return head.matches("fffe.*|..00..00") ? StandardCharsets.UTF_16LE : UTF_8;
    }

    private static boolean isUtf8(byte[] bytes) {
        return Arrays.equals(new String(bytes, UTF_8).getBytes(UTF_8), bytes);
    }
}
