package dev.conjugo.internal.study.file;

import dev.conjugo.internal.input.InputException;
import dev.conjugo.internal.input.Place;
import dev.conjugo.internal.input.table.Cells;
import dev.conjugo.internal.input.table.TableFile;
import dev.conjugo.internal.input.table.TableRow;
import dev.conjugo.internal.input.yaml.Node;
import dev.conjugo.internal.study.plan.PointFile;
import dev.conjugo.internal.study.plan.Start;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The numbers in the file of a start or of bounds: one column or one row, perhaps with a title, headings, an index and labels.
 *
 * @param isSavedPoint whether Conjugo wrote it, so that it is a whole point and no pattern
 * @param blankLine the first one between two numbers, which may be an empty cell
 * @param emptyEnd the place of an empty cell before or after all numbers, which usually means nothing
 * @param zero whether its first entry may be the heading 0 that pandas gives to a column without a name
 */
record StartFile(
        Place place,
        List<Double> entries,
        boolean isSavedPoint,
        Optional<Place> blankLine,
        Optional<Place> emptyEnd,
        LeadingZero zero) {
    private static final long MOST_BYTES = 256 << 20;

    /** Bytes of heap for each byte of the file. */
    private static final int EXPANSION = 24;

    private static final int NUMBERS_PER_R_LINE = 5;

    /** A number that stands apart from any word, unlike the 1 of x1. */
    private static final Pattern LOOSE_NUMBER =
            Pattern.compile("(?<![\\p{L}\\d_.\\[(])\\d+([.,]\\d+)?(?![\\p{L}\\d\\])])");

    /** Text that stands in an entry's place, such as 1.5x, ~3 or (2), and so is no heading. */
    private static final Pattern MISTYPED_NUMBER =
            Pattern.compile("[<>≤≥~≈\\p{Sc}]? ?[+＋−\\p{Pd}]?[.,．]?\\p{N}.*|\\([\\d.,]+\\)");

    /** What a first line that holds only 0 looks like. */
    enum LeadingZero {
        ABSENT,
        /** Other entries are whole numbers without a point too, as pandas writes a column of integers. */
        LIKE_THE_REST,
        /** All other entries have a fraction or an exponent. */
        UNCLEAR,
        /** Other whole numbers are written as 2.0, so an entry would be 0.0. */
        UNLIKE_THE_REST
    }

    private record Cell(Place place, String text) {}

    static TableFile open(Node name) {
        Path path = pathOf(name);
        try {
            if (Files.size(path) > Math.min(MOST_BYTES, Runtime.getRuntime().maxMemory() / EXPANSION)) {
                throw name.error(path + " is larger than the limit of " + (MOST_BYTES >> 20) + " MB, or than 1/"
                        + EXPANSION + " of the heap");
            }
            return TableFile.open(path);
        } catch (IOException failure) {
            throw unreadable(name, failure);
        }
    }

    static StartFile read(Node name, PointRole role) {
        TableFile file = open(name);
        try {
            return read(file, PointFile.isSavedPoint(pathOf(name)), role);
        } catch (IOException failure) {
            throw unreadable(name, failure);
        }
    }

    private static Path pathOf(Node name) {
        return name.place().folder().resolve(name.text(Start.FILE));
    }

    private static InputException unreadable(Node name, IOException failure) {
        return name.error(pathOf(name) + " cannot be read: " + InputException.explain(failure));
    }

    private static StartFile read(TableFile file, boolean isSavedPoint, PointRole role) {
        List<TableRow> rows;
        try (Stream<TableRow> all = file.rows()) {
            rows = all.map(StartFile::withoutComment).toList();
        }
        if (isSavedPoint && !rows.isEmpty() && rows.get(0).cells().equals(PointFile.HEADINGS)) {
            // Whatever the names are, even numbers, they are no entries.
            rows = rows.stream()
                    .skip(1)
                    .map(row -> new TableRow(row.place(), List.of(row.cell(1)), row.followsBlank(), false))
                    .toList();
        }
        int first = firstRowOfNumbers(rows);
        List<TableRow> body = rows.subList(first, rows.size());
        if (body.isEmpty()) {
            throw file.place().error("holds no numbers, and " + role.indefinite() + " needs at least one");
        }
        Optional<TableRow> heading = first == 0 ? Optional.empty() : Optional.of(rows.get(first - 1));
        Stream<Cell> cells = body.size() == 1
                ? cellsOfRow(body.get(0), heading)
                : isWrappedRow(body, heading)
                        ? body.stream().flatMap(row -> cellsOfRow(row, heading))
                        : cellsOfColumn(body, heading, role);
        List<Double> entries = new ArrayList<>();
        cells.forEachOrdered(cell -> entries.add(role.read(file, cell.text, cell.place, role.entry(entries.size()))));
        return new StartFile(
                file.place(),
                List.copyOf(entries),
                isSavedPoint,
                body.stream()
                        .skip(1)
                        .filter(TableRow::followsBlank)
                        .map(row -> row.place().atLine(row.place().line() - 1))
                        .findFirst(),
                emptyEnd(body),
                first == 0 && !isSavedPoint ? leadingZero(body) : LeadingZero.ABSENT);
    }

    private static Optional<Place> emptyEnd(List<TableRow> body) {
        TableRow first = body.get(0);
        if (body.size() == 1) {
            return first.width() < first.cells().size() ? Optional.of(first.place()) : Optional.empty();
        }
        return first.followsBlank()
                ? Optional.of(first.place().atLine(first.place().line() - 1))
                : Optional.empty();
    }

    static TableRow withoutComment(TableRow row) {
        for (int column = 0; column < row.cells().size(); column++) {
            String kept = Cells.beforeComment(row.cell(column));
            if (kept.length() < row.cell(column).length()) {
                List<String> cells = new ArrayList<>(row.cells().subList(0, column));
                cells.add(kept.strip());
                return new TableRow(row.place(), cells, row.followsBlank(), row.isFirstCellQuoted());
            }
        }
        return row;
    }

    /** Skips titles and headings. The last of them must not be an entry with a word beside it, such as "about 1.5". */
    private static int firstRowOfNumbers(List<TableRow> rows) {
        int last = rows.size() - 1;
        int first = 0;
        IntPredicate isHeading = row -> row <= last && isHeading(rows.get(row), rows.get(last), last - row);
        // An empty cell may stand between a title and the heading.
        while (isHeading.test(first) || (first < last && rows.get(first).width() == 0 && isHeading.test(first + 1))) {
            first++;
        }
        if (first > 0
                && first <= last
                && rows.get(first - 1).width() == rows.get(first).width()) {
            TableRow heading = rows.get(first - 1);
            boolean isOnlyHeading = first == 1;
            for (String cell : heading.cells()) {
                Matcher number = LOOSE_NUMBER.matcher(cell);
                if (Cells.isText(cell)
                        && number.find()
                        && (number.group(1) != null || (!isOnlyHeading && !isLabel(cell)))) {
                    throw heading.place()
                            .error(Cells.quote(cell)
                                    + " is neither a number nor plainly a heading. Correct it, or put # before it");
                }
            }
        }
        return first;
    }

    /** As in "Start 2", or a date. */
    private static boolean isLabel(String cell) {
        return cell.matches("\\p{Lu}.*");
    }

    private static boolean isHeading(TableRow row, TableRow lastRow, int rowsBelow) {
        List<String> cells = row.cells().subList(0, row.width());
        boolean underNoIndex = row.cell(0).isEmpty() && !lastRow.cell(0).isEmpty() && cells.size() > 1;
        List<String> names = underNoIndex ? cells.subList(1, cells.size()) : cells;
        if (rowsBelow > 0 && row.cell(underNoIndex ? 1 : 0).equals("0") && TableFile.isCounting(names)) {
            // pandas numbers the columns that have no name.
            if (underNoIndex || (rowsBelow == 1 && names.size() > 1)) {
                return true;
            }
        }
        // Words above the numbers' column make a heading, and words in a column of their own are labels.
        boolean isAboveNumbers = IntStream.range(0, lastRow.width())
                .filter(column -> !Cells.isText(lastRow.cell(column)))
                .allMatch(column -> Cells.isText(row.cell(column))
                        || (row.cell(column).isEmpty() && !Cells.isText(lastRow.cell(0))));
        boolean isTitle = rowsBelow > 0
                && row.width() != lastRow.width()
                && row.cell(0).matches("\\p{L}.*")
                && !(row.width() == 1 && row.cells().size() == lastRow.cells().size() && Cells.isText(lastRow.cell(0)));
        boolean beginsWithWord = names.stream()
                .findFirst()
                .filter(cell ->
                        Cells.isText(cell) && !MISTYPED_NUMBER.matcher(cell).matches())
                .isPresent();
        return beginsWithWord
                && (isTitle
                        || (isAboveNumbers
                                && (rowsBelow > 0 || row.cells().stream().noneMatch(Cells::isNumber))));
    }

    /** R's write puts five numbers on each line, and the rest on the last. Full lines alone could be a matrix. */
    private static boolean isWrappedRow(List<TableRow> body, Optional<TableRow> heading) {
        int last = body.size() - 1;
        return heading.isEmpty()
                && body.subList(0, last).stream().allMatch(row -> row.cells().size() == NUMBERS_PER_R_LINE)
                && body.get(last).cells().size() < NUMBERS_PER_R_LINE;
    }

    /** R and pandas put a row's name first, under an empty heading or none. */
    private static boolean hasRowNames(TableRow row, Optional<TableRow> heading) {
        return row.width() > 1
                && heading.filter(above -> above.cell(0).isEmpty() || lacksFirstHeading(above, row))
                        .isPresent();
    }

    private static boolean lacksFirstHeading(TableRow heading, TableRow row) {
        return heading.cells().size() == row.cells().size() - 1 && row.isFirstCellQuoted();
    }

    private static Stream<Cell> cellsOfRow(TableRow row, Optional<TableRow> heading) {
        int width = heading.filter(above -> above.cells().size() == row.cells().size())
                .map(above -> Math.max(above.width(), row.width()))
                .orElse(Math.max(1, row.width()));
        return IntStream.range(hasRowNames(row, heading) ? 1 : 0, width)
                .mapToObj(row::cell)
                // A typed row may have both commas and blanks between its numbers.
                .flatMap(cell ->
                        cell.matches("[^\\p{L}&&[^eEdD]]* .*") ? Stream.of(cell.split(" +", -1)) : Stream.of(cell))
                .map(cell -> new Cell(row.place(), cell));
    }

    private static Stream<Cell> cellsOfColumn(List<TableRow> body, Optional<TableRow> heading, PointRole role) {
        int width = body.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
        List<Integer> columns = IntStream.range(0, width)
                .filter(column -> holdsEntries(body, column, heading))
                .boxed()
                .collect(Collectors.toCollection(ArrayList::new));
        if (columns.size() == 2) {
            IntStream.of(0, 1)
                    .filter(i -> isIndex(body, columns.get(i), heading))
                    .findFirst()
                    .ifPresent(columns::remove);
        }
        if (columns.size() > 1) {
            TableRow wide = body.stream()
                    .filter(row -> !row.cell(columns.get(1)).isEmpty())
                    .findFirst()
                    .orElse(body.get(0));
            throw wide.place()
                    .error(role.indefinite() + " is one column or one row of numbers, and this line has "
                            + Cells.quote(String.join(" ", wide.cells())));
        }
        int column = columns.isEmpty() ? 0 : columns.get(0);
        if (isIndexWithoutValues(body, heading)) {
            body.get(0).place().warn("the numbers are read as the entries, but may be an index beside empty cells");
        }
        return body.stream().map(row -> new Cell(row.place(), row.cell(column)));
    }

    private static boolean isIndexWithoutValues(List<TableRow> body, Optional<TableRow> heading) {
        return body.stream().allMatch(row -> row.width() == 1 && row.cells().size() == 2) && isIndex(body, 0, heading);
    }

    /** Not if it holds labels, or is empty and has no heading. */
    private static boolean holdsEntries(List<TableRow> body, int column, Optional<TableRow> heading) {
        List<String> filled = body.stream()
                .map(row -> row.cell(column))
                .filter(cell -> !cell.isEmpty())
                .toList();
        return filled.isEmpty()
                ? heading.filter(above -> !above.cell(column).isEmpty()).isPresent()
                : !filled.stream().allMatch(Cells::isText);
    }

    private static boolean isIndex(List<TableRow> body, int column, Optional<TableRow> heading) {
        boolean isUnnamed =
                heading.filter(above -> above.cell(column).isEmpty()).isPresent();
        boolean isCounting =
                TableFile.isCounting(body.stream().map(row -> row.cell(column)).toList());
        return column == 0 ? isUnnamed || isCounting : isUnnamed && isCounting;
    }

    private static LeadingZero leadingZero(List<TableRow> body) {
        if (body.size() < 2 || body.get(0).width() != 1 || !body.get(0).cell(0).equals("0")) {
            return LeadingZero.ABSENT;
        }
        List<TableRow> rest = body.subList(1, body.size());
        if (rest.stream().anyMatch(row -> row.cell(0).matches("-?\\d+"))) {
            return LeadingZero.LIKE_THE_REST;
        }
        return rest.stream().anyMatch(row -> row.cell(0).endsWith(".0"))
                ? LeadingZero.UNLIKE_THE_REST
                : LeadingZero.UNCLEAR;
    }

    /** The pattern for problems of these sizes, which settle what the file alone leaves open. Without any, all entries. */
    List<Double> patternFor(Collection<Integer> sizes) {
        if (sizes.isEmpty()) {
            return entries;
        }
        boolean fits = sizes.contains(entries.size());
        boolean fitsWithoutZero = zero != LeadingZero.ABSENT && !fits && sizes.contains(entries.size() - 1);
        if (blankLine.isPresent() && !fits && !fitsWithoutZero) {
            throw blankLine
                    .get()
                    .error("this line may be an empty cell, as the file has " + entries.size()
                            + " numbers and n is not that. Fill it in, or remove it");
        }
        if (emptyEnd.isPresent() && !fits && entries.size() > 1 && sizes.contains(entries.size() + 1)) {
            throw emptyEnd.get()
                    .error(
                            "there is an empty cell here, and the file has one number fewer than n. Fill it in, or remove it");
        }
        boolean isHeading = fitsWithoutZero || (!fits && zero == LeadingZero.UNLIKE_THE_REST);
        if (isHeading) {
            place.warn(
                    "the 0 in its first line is read as a heading, as pandas writes one. If it is an entry, write 0.0");
        } else if (zero != LeadingZero.ABSENT && (!fits || zero != LeadingZero.LIKE_THE_REST)) {
            place.warn(
                    "the 0 in its first line is read as the first entry. If it is a heading, as pandas writes one, remove it");
        }
        return isHeading ? entries.subList(1, entries.size()) : entries;
    }
}
