package dev.conjugo.internal.study.plan;

import dev.conjugo.internal.core.bounds.Bounds;
import dev.conjugo.internal.input.yaml.Scalars;
import java.util.Arrays;
import java.util.Random;
import java.util.function.Supplier;

/**
 * How a start is scaled, and then moved at random.
 *
 * @param perturbation 0 for no move
 */
public record Variation(double scale, double perturbation, long seed) {
    static final Variation NONE = new Variation(1, 0, 0);

    void applyTo(double[] x, Supplier<Bounds> bounds) {
        if (scale != 1) {
            // Moré, Garbow and Hillstrom's rule for a start that scaling would not move.
            boolean isOrigin = Arrays.stream(x).allMatch(entry -> entry == 0);
            Arrays.setAll(x, i -> isOrigin ? scale : scale * x[i]);
        }
        if (perturbation > 0) {
            perturb(x, bounds.get());
        }
    }

    /**
     * Draws from the part of each range that lies within the bounds. Projecting afterwards would pile the starts on the bounds,
     * and would erase a small move of a start that lies outside.
     */
    private void perturb(double[] x, Bounds bounds) {
        // Random's algorithm is fixed for good, but its first numbers are alike for seeds in a row.
        Random random = new Random(Long.parseUnsignedLong(ContentHash.of(Long.toString(seed)), 16));
        bounds.project(x);
        for (int i = 0; i < x.length; i++) {
            double reach = perturbation * Math.max(1, Math.abs(x[i]));
            double down = Math.min(reach, x[i] - bounds.lower().get(i));
            double up = Math.min(reach, bounds.upper().get(i) - x[i]);
            double draw = random.nextDouble();
            x[i] += down == up ? up * (2 * draw - 1) : draw * (down + up) - down;
        }
    }

    /** As in "10*x0~1.0e-12#3". */
    String label(String base) {
        return (scale == 1 ? "" : Scalars.brief(scale) + "*")
                + base
                + (perturbation == 0 ? "" : "~" + Scalars.brief(perturbation) + "#" + seed);
    }
}
