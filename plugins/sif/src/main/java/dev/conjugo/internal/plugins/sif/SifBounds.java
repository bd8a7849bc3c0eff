package dev.conjugo.internal.plugins.sif;

import dev.conjugo.internal.plugins.sif.data.Model;

/**
 * A file's bounds. A file whose only bounds fix variables has none: its objective holds those variables itself, so any
 * solver can take it. Immutable.
 */
final class SifBounds {
    private final double[] lower;
    private final double[] upper;

    SifBounds(Model model) {
        model.checkBounds();
        boolean hasBounds = model.hasBounds();
        lower = hasBounds ? model.lowerBounds() : new double[0];
        upper = hasBounds ? model.upperBounds() : new double[0];
    }

    double[] lower() {
        return lower.clone();
    }

    double[] upper() {
        return upper.clone();
    }
}
