package dev.conjugo.internal.input.table;

import dev.conjugo.internal.input.Place;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What stands between the cells of a row, and how to tell that from a file's first lines. */
enum Separator {
    TAB('\t'),
    SEMICOLON(';'),
    COMMA(','),
    /** Any run of spaces and tabs. */
    BLANKS(' '),
    /** A single column. The character is one that text does not hold. */
    NONE('\u001f');

    private static final Pattern EXCEL_HINT = Pattern.compile("(?i)\"?sep=(.)\"?[,;]*");
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
    private static final Pattern ANY = Pattern.compile("[\\s,;]+");

    final char character;

    Separator(char character) {
        this.character = character;
    }

    /** For a message about a cell that holds it. */
    String inWords() {
        return this == BLANKS ? "a blank" : "the separator";
    }

    /** From a first line such as {@code sep=;}. */
    static Optional<Separator> declaredBy(String line) {
        Matcher hint = EXCEL_HINT.matcher(line);
        return hint.matches()
                ? Stream.of(values())
                        .filter(each -> each.character == hint.group(1).charAt(0))
                        .findFirst()
                : Optional.empty();
    }

    /** From the last line with a number, as titles and headings come first and may hold anything. */
    static Separator of(List<String> lines, Place file) {
        List<String> maskedLines = lines.stream()
                .map(Separator::masked)
                .filter(line -> !line.isBlank())
                .toList();
        List<String> numeric = maskedLines.stream()
                .filter(line -> ANY.splitAsStream(line).anyMatch(Cells::isNumber))
                .toList();
        Separator found = numeric.isEmpty() ? NONE : firstIn(numeric.get(numeric.size() - 1));
        if (found == NONE) {
            // The last line may be short.
            found = numeric.stream()
                    .filter(line -> ANY.splitAsStream(line).allMatch(Cells::isNumber))
                    .map(Separator::firstIn)
                    .min(Comparator.naturalOrder())
                    .orElse(NONE);
        }
        return found == COMMA && isOneColumnWithCommas(maskedLines, file) ? NONE : found;
    }

    /** The line without its comment, and with a digit or a letter for each quoted cell. */
    private static String masked(String line) {
        String unquoted = QUOTED.matcher(line)
                .replaceAll(cell -> Cells.isNumber(cell.group().replace("\"", "")) ? "0." : "a");
        return Cells.beforeComment(unquoted)
                .replace(",\t", ",")
                .replace(";\t", ";")
                .strip();
    }

    private static Separator firstIn(String line) {
        return Stream.of(values())
                .filter(each -> line.indexOf(each.character) >= 0)
                .findFirst()
                .orElse(NONE);
    }

    /** Where the comma is the decimal mark, a spreadsheet saves one column as lines such as 1,5, with no quotes. */
    private static boolean isOneColumnWithCommas(List<String> lines, Place file) {
        int first =
                (int) lines.stream().takeWhile(line -> !Cells.isNumber(line)).count();
        List<String> body = lines.subList(first, lines.size());
        boolean hasWiderHeading = first > 0 && lines.get(first - 1).contains(",");
        if (body.size() < 2
                || hasWiderHeading
                || isIndexedByPandas(body)
                || body.stream()
                        .anyMatch(line -> line.contains(",") && (!Cells.isNumber(line) || line.endsWith(",")))) {
            return false;
        }
        if (body.stream().anyMatch(line -> !line.contains(",") || line.matches(".*,0\\d.*"))) {
            return true;
        }
        List<String> left =
                body.stream().map(line -> line.substring(0, line.indexOf(','))).toList();
        if (first == 0
                && body.size() == 2
                && (TableFile.isCounting(left) || body.get(0).equals("0,1"))) {
            throw file.atLine(1)
                    .error("lines such as " + Cells.quote(body.get(0))
                            + " may be two columns, or one with decimal commas."
                            + " Put a heading above each column, or write one column or one row with decimal points");
        }
        file.warn("lines such as " + Cells.quote(body.get(0)) + " are read as one number with a decimal comma");
        return true;
    }

    /** pandas heads an index and an unnamed column with ",0". No program writes both that and "0,5" as numbers. */
    private static boolean isIndexedByPandas(List<String> lines) {
        return lines.get(0).equals(",0") && lines.stream().anyMatch(line -> line.startsWith("0,"));
    }
}
