package dev.conjugo.internal.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.regex.Pattern;

/** Text as people's editors and spreadsheets save it: UTF-8, UTF-16, UTF-32 or Windows-1252. */
public final class TextFiles {
    private static final char BYTE_ORDER_MARK = '\ufeff';
    private static final int BUFFER = 1 << 16;

    /** The first bytes, in hexadecimal, of zip, old Office, MATLAB, NumPy and gzip files. */
    private static final Pattern BINARY = Pattern.compile("(504b0304|d0cf11e0|4d41544c414220..2e30|934e554d|1f8b).*");

    /** Bytes that can be read more than once. */
    @FunctionalInterface
    private interface Source {
        InputStream open() throws IOException;
    }

    private TextFiles() {}

    /** The whole text, without a byte-order mark. */
    public static String decode(byte[] bytes, Place file) {
        try {
            String text = new String(bytes, charsetOf(() -> new ByteArrayInputStream(bytes), file));
            return !text.isEmpty() && text.charAt(0) == BYTE_ORDER_MARK ? text.substring(1) : text;
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    /** Reads through the file to tell its encoding, without holding it in memory. */
    public static Charset charsetOf(Path path, Place file) throws IOException {
        return charsetOf(() -> Files.newInputStream(path), file);
    }

    /** The text after any byte-order mark. */
    public static BufferedReader open(Path path, Charset charset) throws IOException {
        BufferedReader text = new BufferedReader(new InputStreamReader(Files.newInputStream(path), charset), BUFFER);
        try {
            text.mark(1);
            if (text.read() != BYTE_ORDER_MARK) {
                text.reset();
            }
            return text;
        } catch (IOException failure) {
            text.close();
            throw failure;
        }
    }

    private static Charset charsetOf(Source source, Place file) throws IOException {
        String head;
        try (InputStream in = source.open()) {
            head = HexFormat.of().formatHex(in.readNBytes(10));
        }
        if (BINARY.matcher(head).matches()) {
            throw file.error("is a workbook or another binary file. Save it as text, or a table as CSV");
        }
        Charset unicode = unicodeForm(head);
        if ((unicode.equals(UTF_8) && isAscii(source)) || isValid(source, unicode)) {
            return unicode;
        }
        if (!unicode.equals(UTF_8)) {
            throw file.error("begins as " + unicode + " but is damaged. Save the file as UTF-8");
        }
        try (BufferedReader lines = new BufferedReader(new InputStreamReader(source.open(), ISO_8859_1))) {
            return Windows1252.confirm(lines, file);
        }
    }

    /** By the byte-order mark, or by the zeros beside a first character that is ASCII. */
    private static Charset unicodeForm(String head) {
        if (head.matches("(0000(feff|00..)|(fffe|..00)0000).*")) {
            return Charset.forName(head.startsWith("0000") ? "UTF-32BE" : "UTF-32LE");
        }
        if (head.matches("(feff|00..00..).*")) {
            return StandardCharsets.UTF_16BE;
        }
        return head.matches("(fffe|..00..00).*") ? StandardCharsets.UTF_16LE : UTF_8;
    }

    /** Most large files are, and this tells so several times faster than decoding them. */
    private static boolean isAscii(Source source) throws IOException {
        try (InputStream in = source.open()) {
            byte[] bytes = new byte[BUFFER];
            for (int count = in.read(bytes); count >= 0; count = in.read(bytes)) {
                if (new String(bytes, 0, count, US_ASCII).indexOf('\ufffd') >= 0) {
                    return false;
                }
            }
            return true;
        }
    }

    private static boolean isValid(Source source, Charset charset) throws IOException {
        try (Reader strict = new InputStreamReader(source.open(), charset.newDecoder())) {
            strict.transferTo(Writer.nullWriter());
            return true;
        } catch (CharacterCodingException invalid) {
            return false;
        }
    }
}
