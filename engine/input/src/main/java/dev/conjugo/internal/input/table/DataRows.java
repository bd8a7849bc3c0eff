package dev.conjugo.internal.input.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One pass over the rows of measurements in a file. It tells them from comments and notes, and checks their widths. */
final class DataRows {
    private static final Pattern SUMMARY = Pattern.compile("(?i)((grand |sub)?totals?|sum|mean|average):?");

    /** What a pass knows once it is over. */
    record End(int rows, TableRow last) {}

    private final TableFile file;
    private final DataLayout layout;
    private final ObjIntConsumer<TableRow> action;
    /** Lines of words since the last row. They are notes if no row follows them. */
    private final List<TableRow> notes = new ArrayList<>();

    private @Nullable TableRow last;
    private int count;
    private boolean warnedOfHash;
    private boolean warnedOfBlank;

    private DataRows(TableFile file, DataLayout layout, ObjIntConsumer<TableRow> action) {
        this.file = file;
        this.layout = layout;
        this.action = action;
    }

    /** Gives each row, with its index from 0, to the action. */
    static End forEach(TableFile file, DataLayout layout, ObjIntConsumer<TableRow> action) {
        DataRows pass = new DataRows(file, layout, action);
        try (Stream<TableRow> rows = file.rowsAndComments()) {
            rows.filter(row -> row.place().line() >= layout.firstLine()).forEach(pass::classify);
        }
        return pass.checkedEnd();
    }

    private void classify(TableRow row) {
        if (row.isComment() && !isRowDespiteHash(row)) {
            return;
        }
        // A quick test, which settles nearly every row of a large file.
        if (!beginsWithDigit(row.cell(layout.numericColumns().get(0)))) {
            // Files that were joined repeat their headings.
            if (row.cells().equals(layout.headings())) {
                return;
            }
            if (isNote(row)) {
                notes.add(row);
                return;
            }
        }
        if (!notes.isEmpty()) {
            notes.forEach(this::accept);
            notes.clear();
        }
        accept(row);
    }

    private static boolean beginsWithDigit(String cell) {
        return !cell.isEmpty() && Character.isDigit(cell.charAt(cell.charAt(0) == '-' && cell.length() > 1 ? 1 : 0));
    }

    /** A spreadsheet shows a number that does not fit as ####, and a label may be #12. */
    private boolean isRowDespiteHash(TableRow row) {
        List<Integer> numeric = layout.numericColumns();
        if (row.cells().size() != layout.width()
                || numeric.stream().anyMatch(column -> column > 0 && Cells.isWord(row.cell(column)))) {
            return false;
        }
        if (numeric.contains(0)) {
            return row.cell(0).matches("#{3,}");
        }
        boolean isLabel = row.beginsWithHashLabel();
        if (isLabel && !warnedOfHash) {
            warnedOfHash = true;
            row.place().warn("lines such as this one are read as rows. A comment needs a blank after its #");
        }
        return isLabel;
    }

    private boolean isNote(TableRow row) {
        boolean standsApart = row.followsBlank()
                || !notes.isEmpty()
                || row.cells().size() != layout.width()
                || (row.width() == 1
                        && layout.width() > 1
                        && layout.numericColumns().contains(0));
        return standsApart
                && Cells.isWord(row.cell(0))
                && layout.numericColumns().stream().noneMatch(column -> Cells.isValue(row.cell(column)));
    }

    private void accept(TableRow row) {
        if (row.cells().size() != layout.width()) {
            checkWidth(row.withoutTrailingComment());
        }
        if (layout.width() == 1 && row.followsBlank() && count > 0 && !warnedOfBlank) {
            warnedOfBlank = true;
            row.place()
                    .atLine(row.place().line() - 1)
                    .warn(
                            "blank lines such as this one are left out, though in a single column they may be empty cells");
        }
        if (count == DataTable.MOST_CELLS) {
            throw file.place().error("has more than the limit of 2·10⁹ rows");
        }
        last = row;
        action.accept(row, count++);
    }

    /** A row may leave out empty cells at its end. Between blanks, there is no telling which cell is missing. */
    private void checkWidth(TableRow row) {
        int cells = row.width();
        boolean byBlanks = file.separator() == Separator.BLANKS;
        if (cells > layout.width() || (byBlanks && cells < layout.width())) {
            String hint = cells < layout.width()
                    ? "Write NA for a missing cell"
                    : "Put quotes around a cell that holds " + file.separator().inWords();
            throw row.place()
                    .error("this row has " + cells + (cells == 1 ? " cell" : " cells") + ", but the table has "
                            + layout.width() + " columns. " + hint);
        }
    }

    private End checkedEnd() {
        if (last == null) {
            throw file.place().error("holds no rows of numbers");
        }
        for (String cell : last.cells()) {
            if (SUMMARY.matcher(cell).matches()) {
                throw last.place()
                        .error("the last row is labelled " + Cells.quote(cell)
                                + ", so it seems to sum up the others. Remove it, or give it another label");
            }
        }
        if (!notes.isEmpty()) {
            notes.get(0)
                    .place()
                    .warn("from " + Cells.quote(notes.get(0).cell(0)) + " on, the lines are left out as notes");
        }
        return new End(count, last);
    }
}
