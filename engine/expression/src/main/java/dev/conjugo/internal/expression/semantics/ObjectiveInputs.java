package dev.conjugo.internal.expression.semantics;

import dev.conjugo.internal.input.table.DataTable;
import java.util.List;
import java.util.Optional;

/**
 * What an objective's names may stand for, besides its own definitions.
 *
 * @param unknowns the names of the entries of x in order, or empty if the formula reads x itself
 */
public record ObjectiveInputs(Optional<DataTable> data, List<String> unknowns) {
    public static final ObjectiveInputs NONE = new ObjectiveInputs(Optional.empty(), List.of());

    List<String> headings() {
        return data.map(DataTable::headings).orElse(List.of());
    }

    int rows() {
        return data.map(DataTable::rows).orElse(0);
    }
}
