package dev.conjugo.internal.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Decides whether text that is not Unicode is in Windows-1252, as older Western programs save it. Almost any bytes decode
 * in it, so the evidence is whether the result looks like Western text.
 */
final class Windows1252 {
    private static final Charset CHARSET = Charset.forName("windows-1252");
    private static final Pattern NOT_ASCII = Pattern.compile("[^\\x00-\\x7f]+");
    private static final Pattern WORD_WITH_ACCENT = Pattern.compile("\\w{0,20}[^\\x00-\\x7f][^\\s,;:\"]{0,20}");

    /** Chinese, Japanese and Korean code pages spend two bytes on a character, and the second is 0x40 or more. */
    private static final Pattern DOUBLE_BYTE = Pattern.compile("(?:[\\x00-\\x7f]++|[^\\x00-\\x7f][^\\x00-\\x3f])*+");

    /** Accented letters that follow each other in Western languages, and signs that stand beside anything. */
    private static final Pattern WESTERN_PAIR =
            Pattern.compile("(?iu)ç[ãõáâàéêíóôú]|[éíú]ç|[äöü]ß|ää|öö|éé|éâ|ñ[áéíóú]|[áéíóú]ñ|[áéíóúýæö]ð|[þð][áéíóúæö]"
                    + "|[‘’“”„«–—…\u00a0].|.[‘’“”–—…\u00a0]|[²³½¼°±µ][·×÷]|[·×÷][½¼°±µ]");

    private Windows1252() {}

    /**
     * Returns that encoding with a warning, as a short word in another can still pass, or refuses the file.
     *
     * @param lines with one character for each byte
     */
    static Charset confirm(BufferedReader lines, Place file) throws IOException {
        String sample = "";
        int sampleLine = 0;
        int number = 0;
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            number++;
            if (!NOT_ASCII.matcher(line).find()) {
                continue;
            }
            byte[] bytes = line.getBytes(ISO_8859_1);
            String western = new String(bytes, CHARSET);
            if (isPartlyUtf8(bytes) || !looksWestern(western)) {
                throw file.atLine(number)
                        .error(
                                "the file is not UTF-8, and this line's encoding cannot be told. Save the file as UTF-8");
            }
            Matcher word = WORD_WITH_ACCENT.matcher(western);
            if (sampleLine == 0 && word.find()) {
                sample = word.group();
                sampleLine = number;
            }
        }
        file.atLine(sampleLine)
                .warn("the file is not UTF-8, so its encoding is taken to be Windows-1252, in which this line has '"
                        + sample + "'. If that is wrong, save the file as UTF-8");
        return CHARSET;
    }

    private static boolean isPartlyUtf8(byte[] line) {
        return new String(line, UTF_8).chars().anyMatch(c -> c > 0x7f && c != 0xfffd);
    }

    private static boolean looksWestern(String line) {
        boolean mayBeDoubleByte = DOUBLE_BYTE.matcher(line).matches();
        return !line.contains("\ufffd")
                && NOT_ASCII.matcher(line).results().map(MatchResult::group).allMatch(run -> switch (run.length()) {
                    case 1 -> true;
                    case 2 -> !mayBeDoubleByte || WESTERN_PAIR.matcher(run).matches();
                    default -> false;
                });
    }
}
