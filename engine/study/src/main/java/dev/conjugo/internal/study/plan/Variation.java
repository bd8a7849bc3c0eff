package dev.conjugo.internal.study.plan;

import dev.conjugo.internal.input.yaml.Scalars;
import java.util.Arrays;
import java.util.Random;

/**
 * How a start is scaled, and then moved at random.
 *
 * @param perturbation 0 for no move
 */
public record Variation(double scale, double perturbation, long seed) {
    static final Variation NONE = new Variation(1, 0, 0);

    void applyTo(double[] x) {
        if (scale != 1) {
            // Moré, Garbow and Hillstrom's rule for a start that scaling would not move.
            boolean isOrigin = Arrays.stream(x).allMatch(entry -> entry == 0);
            Arrays.setAll(x, i -> isOrigin ? scale : scale * x[i]);
        }
        if (perturbation > 0) {
            // Random's algorithm is fixed for good, but its first numbers are alike for seeds in a row.
            Random random = new Random(Long.parseUnsignedLong(ContentHash.of(Long.toString(seed)), 16));
            for (int i = 0; i < x.length; i++) {
                x[i] += perturbation * Math.max(1, Math.abs(x[i])) * (2 * random.nextDouble() - 1);
            }
        }
    }

    /** As in "10*x0~1.0e-12#3". */
    String label(String base) {
        return (scale == 1 ? "" : Scalars.brief(scale) + "*")
                + base
                + (perturbation == 0 ? "" : "~" + Scalars.brief(perturbation) + "#" + seed);
    }
}
