package dev.conjugo.internal.expression.compile;

import dev.conjugo.api.SplitObjective;
import java.util.Arrays;

/** The base of every compiled objective. An instance holds the scratch space of one run. */
abstract class CompiledObjective extends TableReader implements SplitObjective {
    private PartialSums[] tables = new PartialSums[0];

    final PartialSums table(int number) {
        if (number >= tables.length) {
            PartialSums[] old = tables;
            tables = new PartialSums[number + 1];
            Arrays.setAll(tables, each -> each < old.length ? old[each] : new PartialSums());
        }
        return tables[number];
    }
}
