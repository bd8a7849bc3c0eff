package dev.conjugo.internal.plugins.sif;

import dev.conjugo.internal.plugins.sif.data.Model;

/**
 * A file's bounds. A file whose only bounds fix variables has none: its objective holds those variables itself, so any
 * solver can take it. Immutable.
 */
final class SifBounds {
    private final double[] lower;
    private final double[] upper;
    private final int count;

    SifBounds(Model model) {
        model.checkBounds();
        count = model.boundedCount();
        lower = count == 0 ? new double[0] : model.lowerBounds();
        upper = count == 0 ? new double[0] : model.upperBounds();
    }

    double[] lower() {
        return lower.clone();
    }

    double[] upper() {
        return upper.clone();
    }

    /** How many variables have a bound and are not fixed. */
    int count() {
        return count;
    }
}
