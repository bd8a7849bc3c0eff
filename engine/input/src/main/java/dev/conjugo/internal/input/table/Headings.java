package dev.conjugo.internal.input.table;

import dev.conjugo.internal.input.InputException;
import dev.conjugo.internal.input.Names;
import dev.conjugo.internal.input.Place;
import java.text.Normalizer;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** A table's columns by name, in any letter case. */
public final class Headings {
    private final TableRow row;
    private final List<String> names;

    /** @param body the rows below. R leaves out the heading of its index column, which makes each of them one cell longer */
    public Headings(TableRow row, List<TableRow> body) {
        this.row = row;
        boolean lacksIndexHeading = !body.isEmpty()
                && body.stream()
                        .allMatch(each -> each.cells().size() == row.cells().size() + 1)
                && body.stream().anyMatch(each -> each.width() > row.cells().size())
                && body.stream().allMatch(TableRow::isFirstCellQuoted);
        names = Stream.concat(lacksIndexHeading ? Stream.of("") : Stream.empty(), row.cells().stream())
                .map(name -> Names.fold(Normalizer.normalize(name, Normalizer.Form.NFC)))
                .toList();
    }

    /** In lower case. */
    public List<String> names() {
        return names;
    }

    public Place place() {
        return row.place();
    }

    /** The position of a column, which must not come twice. */
    public OptionalInt find(String name) {
        int position = names.indexOf(name);
        if (position != names.lastIndexOf(name)) {
            throw place().error("the column '" + name + "' comes twice");
        }
        return position < 0 ? OptionalInt.empty() : OptionalInt.of(position);
    }

    public int require(String name) {
        return find(name).orElseThrow(() -> place().error("the column '" + name + "' is missing"));
    }

    /** Whether the column only numbers the rows, as R, pandas and printed tables do. */
    public boolean isIndex(int column) {
        return names.get(column).matches("|#|no\\.?|row|index|unnamed: \\d+|x|\\.\\.\\.1");
    }

    /** Refuses a row with more cells than there are headings, as an unquoted comma within a cell makes it. */
    public void requireWithin(TableRow below) {
        if (below.width() > names.size()) {
            throw wrongWidth(below);
        }
    }

    public InputException wrongWidth(TableRow below) {
        return below.place()
                .error("this row has " + below.cells().size() + " cells, but the header has " + names.size());
    }
}
