package dev.conjugo.internal.expression.compile;

import dev.conjugo.api.SplitObjective;
import dev.conjugo.api.Workers;

/** A compiled formula, which makes an objective for each run. Thread-safe. */
@FunctionalInterface
public interface ObjectiveFactory {
    SplitObjective create(int n, TableCells cells, Workers workers);
}
