package dev.conjugo.internal.input.table;

import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Tells a table's separator by how its headings line up with its rows. Unlike {@link Separator#of}, this is misled neither by
 * punctuation in a column of text nor by notes below the table.
 */
final class HeadingAlignment {
    /** It may span lines. */
    private static final Pattern QUOTED_CELL = Pattern.compile("(?<![^\\s,;])\"(?:[^\"]++|\"\")*+\"");

    private static final Pattern COMMENT = Pattern.compile("(?m)(^|[ \\t])#[ \\t].*");

    private HeadingAlignment() {}

    /**
     * The first that cuts most lines into cells with a number among them, and a line of words above into as many cells.
     * Failing that, a cell such as 10% counts as a number, so that an error can name it.
     */
    static Optional<Separator> separator(List<String> lines) {
        String unquoted = QUOTED_CELL
                .matcher(COMMENT.matcher(String.join("\n", lines)).replaceAll(""))
                .replaceAll(cell -> standIn(cell.group().replace("\"", "")));
        List<String> masked = unquoted.replace(",\t", ",")
                .replace(";\t", ";")
                .lines()
                .filter(line -> !line.isBlank())
                .toList();
        return Stream.of(Separator.TAB, Separator.SEMICOLON, Separator.COMMA, Separator.BLANKS)
                .filter(separator -> aligns(separator, masked, Cells::isValue))
                .findFirst()
                .or(() -> Stream.of(Separator.TAB, Separator.SEMICOLON, Separator.COMMA)
                        .filter(separator -> aligns(separator, masked, Cells::isMistypedNumber))
                        .findFirst());
    }

    /** A cell of the same kind that holds no separator. */
    private static String standIn(String cell) {
        return Cells.isNumber(cell) ? "0" : Cells.isMistypedNumber(cell) ? "0%" : "a";
    }

    private static boolean aligns(Separator separator, List<String> lines, Predicate<String> isNumber) {
        boolean byBlanks = separator == Separator.BLANKS;
        Pattern between = Pattern.compile(byBlanks ? "\\s+" : String.valueOf(separator.character));
        TreeSet<Integer> headingWidths = new TreeSet<>();
        int full = 0;
        int shortened = 0;
        int withDigits = 0;
        for (String line : lines) {
            List<String> cells = List.of(between.split(byBlanks ? line.strip() : line, -1));
            if (cells.stream().map(String::strip).anyMatch(isNumber)) {
                withDigits++;
                if (headingWidths.contains(cells.size())) {
                    full++;
                } else if (!byBlanks && cells.size() > 1 && headingWidths.higher(cells.size()) != null) {
                    shortened++;
                }
            } else if (full == 0 && cells.size() > 1) {
                headingWidths.add(cells.size());
            } else if (line.chars().anyMatch(Character::isDigit)) {
                withDigits++;
            }
        }
        return full > 0 && 2 * (full + shortened) > withDigits;
    }
}
