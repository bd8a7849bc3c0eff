package dev.conjugo.internal.study.file;

import static java.util.stream.Collectors.toSet;

import dev.conjugo.internal.input.table.Cells;
import dev.conjugo.internal.input.table.TableFile;
import dev.conjugo.internal.input.table.TableRow;
import dev.conjugo.internal.input.yaml.Node;
import dev.conjugo.internal.study.plan.Csv;
import dev.conjugo.internal.study.plan.PointFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a start or bounds by name from a file: a row for each name and its value, or one row of values under a row of names. */
public final class NamedStartFile {
    /** A whole row in one cell: typed as a=1, or saved by a spreadsheet that did not split it. */
    private static final Pattern PAIR = Pattern.compile("(.*?\\S)\\s*[=:,;]\\s*(\\S+)");

    /** What R, MATLAB and people write above numbers that have no names. x1 and v1 may be another problem's unknowns. */
    private static final Pattern PLACEHOLDER = Pattern.compile("(V|Var|Column) ?\\d+|x|(?i:values?|start)");

    private final TableFile file;
    private final PointRole role;
    private final Set<String> unknowns;
    private final Set<String> foldedUnknowns;
    private final List<TableRow> rows;

    private NamedStartFile(TableFile file, List<String> unknowns, PointRole role) {
        this.file = file;
        this.role = role;
        this.unknowns = Set.copyOf(unknowns);
        foldedUnknowns = unknowns.stream().map(NamedValues::fold).collect(toSet());
        List<TableRow> filled = file.readRows().stream()
                .map(row -> hasHashInAName(row) ? row : StartFile.withoutComment(row))
                .filter(row -> row.width() > 0)
                .toList();
        rows = filled.stream().allMatch(row -> row.width() == 1)
                ? filled.stream().map(NamedStartFile::splitPair).toList()
                : filled;
    }

    /** The names and values in the file that this node names, for a problem whose unknowns they are to declare. */
    public static Optional<NamedValues> read(Node name) {
        return read(StartFile.open(name), List.of(), PointRole.START);
    }

    /** The names and values of a point as Conjugo saved it, whose names may look like anything. */
    public static Optional<NamedValues> readSaved(Path path) {
        TableFile file = TableFile.open(path);
        return read(
                file,
                file.readRows().stream()
                        .skip(1)
                        .map(row -> Csv.unguarded(row.cell(0)))
                        .toList(),
                PointRole.START);
    }

    /**
     * Empty if the file has numbers without names.
     *
     * @param unknowns if they are known. They tell a name such as Na from a missing value, and the names from other labels
     */
    static Optional<NamedValues> read(TableFile file, List<String> unknowns, PointRole role) {
        return new NamedStartFile(file, unknowns, role).values();
    }

    private Optional<NamedValues> values() {
        if (rows.isEmpty()) {
            return Optional.empty();
        }
        Optional<List<NamedValues.Entry>> entries = headedRow()
                .or(this::rowForEachName)
                .filter(found -> !found.stream().allMatch(entry -> isPlaceholder(entry.name())) || isSaved());
        if (entries.isEmpty()) {
            refuseScatteredNames();
        }
        return entries.map(found -> new NamedValues(role, file.place(), found));
    }

    private boolean isPlaceholder(String name) {
        boolean isSide =
                role.side().filter(side -> side.key().equalsIgnoreCase(name)).isPresent();
        return !isUnknown(name) && (isSide || PLACEHOLDER.matcher(name).matches()) && !unknowns.isEmpty();
    }

    private boolean isSaved() {
        return isSavedHeading(rows.get(0));
    }

    private static boolean isSavedHeading(TableRow row) {
        return row.cells().subList(0, row.width()).equals(PointFile.HEADINGS);
    }

    /** Reading such a file by position could give each value to the wrong unknown. */
    private void refuseScatteredNames() {
        long named = rows.stream()
                .flatMap(row -> row.cells().stream())
                .filter(cell -> !Cells.isNumber(cell) && isUnknown(cell))
                .distinct()
                .count();
        if (named > 1) {
            throw file.place()
                    .error(role.indefinite()
                            + " by name has a row for each name and its value, or one row of values under the names");
        }
    }

    private Optional<List<NamedValues.Entry>> headedRow() {
        TableRow values = rows.get(rows.size() - 1);
        List<TableRow> above = rows.subList(0, rows.size() - 1);
        if (above.isEmpty() || above.stream().anyMatch(this::isEntryRow)) {
            return Optional.empty();
        }
        // A title may stand above the names, and a row of units below them.
        TableRow names = above.stream()
                .filter(row -> row.cells().stream().anyMatch(this::isUnknown))
                .reduce((earlier, later) -> later)
                .orElse(above.get(above.size() - 1));
        // R and pandas put the row's own name first, under an empty heading or none.
        int shift = values.isFirstCellQuoted()
                        && values.cells().size() == names.cells().size() + 1
                ? 1
                : 0;
        boolean hasRowName = shift == 1 || names.cell(0).isEmpty();
        boolean isOnePair = values.width() == 2
                && (isUnknown(values.cell(0))
                        ? !Cells.isNumber(values.cell(0)) || isSavedHeading(names)
                        : !hasRowName && !isUnknown(names.cell(0)) && isWord(values.cell(0)));
        int first = hasRowName ? 1 : 0;
        boolean isTitle =
                names.width() + shift < values.width() && names.cells().stream().noneMatch(this::isUnknown);
        if (isOnePair || isTitle || values.cells().stream().noneMatch(role::isValue)) {
            return Optional.empty();
        }
        return Optional.of(IntStream.range(first, Math.max(names.width() + shift, values.width()))
                .mapToObj(column -> entry(names, names.cell(column - shift), values, values.cell(column)))
                .toList());
    }

    /** Whether it has a value, which a title or a heading has not. */
    private boolean isEntryRow(TableRow row) {
        return row.cells().stream().anyMatch(cell -> role.isValue(cell) && !isUnknown(cell));
    }

    private Optional<List<NamedValues.Entry>> rowForEachName() {
        TableRow last = rows.get(rows.size() - 1);
        OptionalInt found = firstColumn(last, this::isUnknown);
        found = found.isPresent() ? found : firstColumn(last, this::isWord);
        if (found.isEmpty()) {
            return Optional.empty();
        }
        int names = found.getAsInt();
        // Sorting a sheet by name may move its headings among the rows.
        List<TableRow> body = rows.stream()
                .filter(row -> !isSavedHeading(row))
                .dropWhile(row -> !isSaved() && isHeading(row, names))
                .toList();
        List<Integer> numeric = IntStream.range(
                        0, body.stream().mapToInt(TableRow::width).max().orElse(0))
                .filter(column -> column != names && body.stream().anyMatch(row -> role.isValue(row.cell(column))))
                .boxed()
                .toList();
        boolean hasIndex = numeric.size() == 2
                && numeric.get(0) < names
                && TableFile.isCounting(
                        body.stream().map(row -> row.cell(numeric.get(0))).toList());
        if (numeric.size() != (hasIndex ? 2 : 1)) {
            return Optional.empty();
        }
        int values = numeric.get(numeric.size() - 1);
        return Optional.of(body.stream()
                .map(row -> entry(row, row.cell(names), row, row.cell(values)))
                .toList());
    }

    private static OptionalInt firstColumn(TableRow row, Predicate<String> test) {
        return IntStream.range(0, row.width())
                .filter(column -> test.test(row.cell(column)))
                .findFirst();
    }

    /** pandas heads the column of names with nothing or with a number, and R leaves that heading out. */
    private boolean isHeading(TableRow row, int names) {
        String name = row.cell(names);
        return row.cells().size() == 1
                || (!isUnknown(name) && (name.isEmpty() || Cells.isNumber(name) || !isEntryRow(row)));
    }

    private NamedValues.Entry entry(TableRow nameRow, String cell, TableRow valueRow, String value) {
        if (cell.isEmpty()) {
            throw nameRow.place().error("a value has no name here, and " + role.definite() + "'s other values have");
        }
        String name = nameIn(cell);
        return new NamedValues.Entry(
                nameRow.place(),
                name,
                role.read(file, value, valueRow.place(), role.definite() + " of " + Cells.quote(name)));
    }

    private boolean isUnknown(String cell) {
        return foldedUnknowns.contains(NamedValues.fold(nameIn(cell)));
    }

    /** Without the apostrophe that guards it in a spreadsheet, or the colon of "a: 1". */
    private String nameIn(String cell) {
        return Stream.of(Csv.unguarded(cell), cell)
                .filter(unknowns::contains)
                .findFirst()
                .orElseGet(() -> Csv.unguarded(cell).replaceFirst("(?<=.)[:=]$", ""));
    }

    private boolean hasHashInAName(TableRow row) {
        return row.cells().stream().anyMatch(cell -> cell.contains("#") && isUnknown(cell));
    }

    /** Text, or letters that could also mark a missing value, as Na and inf could. */
    private boolean isWord(String cell) {
        return Cells.isText(cell) || (cell.matches("\\p{L}+") && !role.isValue(cell));
    }

    private static TableRow splitPair(TableRow row) {
        Matcher pair = PAIR.matcher(row.cell(0));
        return !Cells.isNumber(row.cell(0)) && pair.matches()
                ? new TableRow(row.place(), List.of(pair.group(1), pair.group(2)), row.followsBlank(), false)
                : row;
    }
}
