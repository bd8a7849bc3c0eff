package dev.conjugo.internal.input.table;

import dev.conjugo.internal.input.InputException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Tells the titles, headings and units at the top of a file from its first row of measurements. */
final class DataLayoutFinder {
    /** In brackets and more than a number, or a line that is drawn under a heading. */
    private static final Pattern PLAIN_UNIT = Pattern.compile("[(\\[](?![\\d.,]+[)\\]]).*[)\\]]|[-=_ ]*");
    /** As in "about 1.5". */
    private static final Pattern AFTER_A_WORD = Pattern.compile("\\p{Ll}\\S*\\s+[+−-]?\\d[\\d.,]*");

    private final TableFile file;
    private final List<TableRow> sample;

    /** The lines that hold a number and have the usual number of cells. */
    private final List<TableRow> typical;

    private final int width;
    private final List<Integer> numericColumns;
    /** The first line with numbers, and no words, where the others have numbers. */
    private final int firstPlainLine;

    /** @param sample the file's first lines, comments included */
    DataLayoutFinder(TableFile file, List<TableRow> sample) {
        this.file = file;
        this.sample = sample;
        List<TableRow> numeric = sample.stream()
                .filter(row -> row.cells().stream().anyMatch(Cells::isValue))
                .toList();
        // Every row may begin with a label such as #12.
        boolean allBeginWithHash = numeric.stream().allMatch(TableRow::isComment);
        Map<Integer, List<TableRow>> bySize = numeric.stream()
                .filter(row -> !row.isComment() || (allBeginWithHash && row.beginsWithHashLabel()))
                .collect(Collectors.groupingBy(row -> row.cells().size()));
        typical = bySize.values().stream()
                .max(Comparator.<List<TableRow>>comparingInt(List::size).thenComparingInt(rows -> line(rows.get(0))))
                .orElseThrow(() -> withoutNumbers(file, sample));
        width = typical.stream().mapToInt(TableRow::width).max().orElseThrow();
        numericColumns = numericColumns();
        firstPlainLine = line(typical.stream()
                .filter(row -> numericCells(row.cells()).stream().noneMatch(Cells::isWord))
                .findFirst()
                .orElse(typical.get(0)));
    }

    /** Names a cell such as 10% if there is one. A title or a heading may begin with a digit too, but a row has more such. */
    private static InputException withoutNumbers(TableFile file, List<TableRow> sample) {
        Optional<TableRow> likeliest = sample.stream()
                .filter(row -> !row.isComment())
                .max(Comparator.comparingLong(row ->
                        row.cells().stream().filter(Cells::isMistypedNumber).count()));
        for (int column = 0; likeliest.isPresent() && column < likeliest.get().width(); column++) {
            String cell = likeliest.get().cell(column);
            if (Cells.isMistypedNumber(cell)) {
                return likeliest
                        .get()
                        .place()
                        .error(NumberStyle.notANumber(cell, "the cell in column " + (column + 1)));
            }
        }
        return file.place().error(sample.isEmpty() ? "is empty" : "holds no rows of numbers");
    }

    private List<Integer> numericColumns() {
        List<Integer> mostly = IntStream.range(0, width)
                .filter(column -> count(column, Cells::isValue) >= Math.max(1, count(column, Cells::isWord)))
                .boxed()
                .toList();
        return mostly.isEmpty() ? IntStream.range(0, width).boxed().toList() : mostly;
    }

    private long count(int column, Predicate<String> test) {
        return typical.stream().filter(row -> test.test(row.cell(column))).count();
    }

    DataLayout find(Predicate<String> isExpected) {
        Optional<TableRow> heading =
                byExpectedNames(isExpected).or(this::byShape).or(this::numberedByPandas);
        // Below a comment there may still be titles, as in a file without headings.
        Predicate<TableRow> isLeftOut =
                heading.filter(row -> !row.isComment()).isPresent() ? this::isUnits : this::isTitle;
        TableRow first = sample.stream()
                .filter(row -> line(row) > heading.map(DataLayoutFinder::line).orElse(0))
                .filter(row -> row.isComment() ? mayBeRowDespiteHash(row) : !isLeftOut.test(row))
                .findFirst()
                .orElseThrow(() -> file.place().error("holds no rows of numbers below its headings"));
        if (heading.isEmpty() && mayBeNumberedHeadings(first)) {
            first.place().warn("this line is read as a row. If it holds headings, put a word in each, or remove it");
        }
        return new DataLayout(
                heading.map(this::checkedNames).orElseGet(() -> Collections.nCopies(width, "")),
                numericColumns,
                line(first));
    }

    /** As in "country,2023,2024": a word, and whole numbers that rise. */
    private static boolean mayBeNumberedHeadings(TableRow row) {
        List<String> numbers = row.cells().stream().filter(Cells::isNumber).toList();
        return numbers.size() > 1
                && row.cells().stream().anyMatch(Cells::isWord)
                && numbers.stream().allMatch(cell -> cell.matches("\\d{1,9}"))
                && IntStream.range(1, numbers.size())
                        .allMatch(i -> Integer.parseInt(numbers.get(i - 1)) < Integer.parseInt(numbers.get(i)));
    }

    private boolean mayBeRowDespiteHash(TableRow row) {
        return row.beginsWithHashLabel() && numericCells(row.cells()).stream().anyMatch(Cells::isValue);
    }

    /** The first line with the most expected names above numbers. A comment may be prose, so it must fit and comes last. */
    private Optional<TableRow> byExpectedNames(Predicate<String> isExpected) {
        Optional<TableRow> best = Optional.empty();
        long most = 0;
        for (TableRow row : sample) {
            boolean mayBeHeadings = row.isComment()
                    ? line(row) < firstPlainLine && fits(row)
                    : line(row) <= firstPlainLine || (fits(row) && line(row) < line(typical.get(typical.size() - 1)));
            long score = mayBeHeadings ? score(row, isExpected) : 0;
            if (score > most) {
                most = score;
                best = Optional.of(row);
            }
        }
        if (best.isPresent() && line(best.get()) > firstPlainLine) {
            best.get().place().warn("these are read as the headings, so the numbers above them are left out");
        }
        return best;
    }

    /** Higher for a line with more expected names. Of two with equally many, a comment loses. */
    private long score(TableRow row, Predicate<String> isExpected) {
        long expected =
                numericCells(names(row)).stream().distinct().filter(isExpected).count();
        if (expected == 0) {
            return 0;
        }
        if (!fitsWidth(row)) {
            // It counts only if no other line does, and is then refused for its width. A single cell is a title.
            return row.width() > 1 ? 1 : 0;
        }
        return 2 * expected + (row.isComment() ? 0 : 1);
    }

    /** Of the lines of words that end just above the numbers, the first that has their width. Units may follow it. */
    private Optional<TableRow> byShape() {
        Optional<TableRow> found = Optional.empty();
        Optional<TableRow> comment = Optional.empty();
        boolean follows = false;
        for (TableRow row :
                sample.stream().filter(row -> line(row) < firstPlainLine).toList()) {
            if (row.isComment()) {
                comment = fits(row) ? Optional.of(row) : comment;
            } else {
                boolean mayBeUnits = follows && !row.followsBlank() && width > 1;
                follows = fits(row);
                found = follows && !mayBeUnits ? Optional.of(row) : found;
            }
        }
        return found.isPresent() ? found : comment;
    }

    /** pandas heads the columns of an array with 0, 1, 2 and so on. */
    private Optional<TableRow> numberedByPandas() {
        TableRow first = typical.get(0);
        boolean hasIndex = first.cell(0).isEmpty();
        List<String> names = first.cells().subList(hasIndex ? 1 : 0, first.width());
        if (typical.size() < 2 || !names.get(0).equals("0") || !TableFile.isCounting(names)) {
            return Optional.empty();
        }
        List<String> rest = typical.stream()
                .skip(1)
                .flatMap(row -> row.cells().subList(0, row.width()).stream())
                .toList();
        boolean othersHaveMarks = rest.stream().noneMatch(cell -> cell.matches("-?\\d+"));
        boolean isHeadings = hasIndex
                || (othersHaveMarks && (names.size() > 2 || rest.stream().anyMatch(cell -> cell.endsWith(".0"))));
        if (!hasIndex && (isHeadings || othersHaveMarks || names.size() > 1)) {
            first.place()
                    .warn(
                            isHeadings
                                    ? "this line is read as headings, as pandas numbers them. If it is a row, write 0.0 for its 0"
                                    : "this line is read as a row. If it holds headings, as pandas numbers them, remove it");
        }
        return isHeadings ? Optional.of(first) : Optional.empty();
    }

    /** Whether it has the table's width, and words alone above the numbers. */
    private boolean fits(TableRow row) {
        List<String> names = numericCells(names(row));
        boolean isPaddedTitle = row.width() == 1 && row.cells().size() > 1 && numericColumns.size() > 1;
        return fitsWidth(row)
                && !isPaddedTitle
                && names.stream().anyMatch(Cells::isWord)
                && !(names.size() == 1 && AFTER_A_WORD.matcher(names.get(0)).matches())
                && names.stream().noneMatch(name -> Cells.isNumber(name) || Cells.isMistypedNumber(name));
    }

    /** Whether it names every column, and any further name stands above a cell of some later row. */
    private boolean fitsWidth(TableRow row) {
        List<String> names = names(row);
        int longest = typical.get(0).cells().size();
        return names.size() >= width
                && (names.stream().skip(longest).allMatch(String::isEmpty)
                        || (file.separator() != Separator.BLANKS
                                && sample.stream()
                                        .anyMatch(other -> line(other) > line(row)
                                                && !other.isComment()
                                                && other.cells().size() >= names.size()
                                                && other.cells().stream().anyMatch(Cells::isValue))));
    }

    private List<String> checkedNames(TableRow heading) {
        List<String> names = names(heading);
        if (!fitsWidth(heading)) {
            throw heading.place()
                    .error("this line has " + names.size() + " headings, but the rows below have " + width
                            + " cells. Give each column one heading, and put quotes around any that holds "
                            + file.separator().inWords());
        }
        int size = names.size();
        while (size > width && names.get(size - 1).isEmpty()) {
            size--;
        }
        return names.subList(0, size).stream()
                .map(name -> Normalizer.normalize(name, Normalizer.Form.NFC).replaceAll("[\\s\u00a0]+", " "))
                .toList();
    }

    /** A line's cells as headings, each above its column. */
    private List<String> names(TableRow row) {
        List<String> names = new ArrayList<>(row.cells());
        if (row.isComment() && !(names.get(0).equals("#") && file.separator() != Separator.BLANKS)) {
            names.set(0, names.get(0).replaceFirst("^#+\\s*", ""));
            if (names.get(0).isEmpty() && names.size() > 1) {
                names.remove(0);
            }
            if (names.size() == 1) {
                names = new ArrayList<>(List.of(names.get(0).split("\\s+", -1)));
            }
        }
        for (int i = names.size() - 1; i > 0 && names.size() > width && file.separator() == Separator.BLANKS; i--) {
            // A unit belongs to the word before it, as in Dose (mg).
            if (names.get(i).matches("[(\\[].*[)\\]]")) {
                names.set(i - 1, names.get(i - 1) + " " + names.remove(i));
            }
        }
        if (names.size() == width - 1 && hasRowNames()) {
            names.add(0, "");
        }
        return names;
    }

    /** R writes no heading above its rows' names, and nor does a printed data frame above its index. */
    private boolean hasRowNames() {
        return typical.stream().allMatch(TableRow::isFirstCellQuoted)
                || (file.separator() == Separator.BLANKS
                        && TableFile.isCounting(
                                typical.stream().map(row -> row.cell(0)).toList()));
    }

    /** A line of words or dashes between the headings and the numbers. Outside brackets, they could be bad cells. */
    private boolean isUnits(TableRow row) {
        List<String> cells = numericCells(row.cells());
        if (cells.stream().allMatch(cell -> PLAIN_UNIT.matcher(cell).matches())
                && cells.stream().anyMatch(Cells::isWord)) {
            return true;
        }
        boolean isUnits = cells.stream().allMatch(cell -> isUnit(cell) || cell.matches("-*"))
                && (cells.stream().anyMatch(Cells::isWord)
                        || cells.stream().filter(cell -> !cell.isEmpty()).count() > 1);
        if (isUnits) {
            row.place().warn("this line is left out as a row of units: " + Cells.quote(String.join(" ", row.cells())));
        }
        return isUnits;
    }

    private static boolean isUnit(String cell) {
        return Cells.isWord(cell)
                && !Cells.isMistypedNumber(cell)
                && !AFTER_A_WORD.matcher(cell).matches();
    }

    private boolean isTitle(TableRow row) {
        return line(row) < firstPlainLine
                && Cells.isWord(row.cell(0))
                && !Cells.isMistypedNumber(row.cell(0))
                && !AFTER_A_WORD.matcher(row.cell(0)).matches()
                && (row.cells().size() != typical.get(0).cells().size()
                        || numericCells(row.cells()).stream().noneMatch(Cells::isValue));
    }

    private List<String> numericCells(List<String> cells) {
        return numericColumns.stream()
                .map(column -> column < cells.size() ? cells.get(column) : "")
                .toList();
    }

    private static int line(TableRow row) {
        return row.place().line();
    }
}
