package dev.conjugo.internal.audit;

import java.util.SplittableRandom;

/** A kind of line search, given by the range of φ′(α)/|φ′(0)| at the steps that it accepts. */
enum SearchKind {
    EXACT("an exact search", 0, 0),
    STRONG_WOLFE("strong Wolfe, σ = 0.1", -0.1, 0.1),
    LOOSE_STRONG_WOLFE("strong Wolfe, σ = 0.9", -0.9, 0.9),
    WEAK_WOLFE("weak Wolfe, σ = 0.9", -0.9, 10),
    ARMIJO("Armijo alone", -10, 10);

    final String description;
    private final double minSlopeRatio;
    private final double maxSlopeRatio;

    SearchKind(String description, double minSlopeRatio, double maxSlopeRatio) {
        this.description = description;
        this.minSlopeRatio = minSlopeRatio;
        this.maxSlopeRatio = maxSlopeRatio;
    }

    /** A step that some smooth function and a search of this kind would give, from gp along the downhill d. */
    StepState step(SplittableRandom random, long k, double fp, double[] gp, double[] d) {
        double firstSlope = Numbers.dot(gp, d);
        // A third of the steps are at the ends of the range, where bounds on descent are tightest.
        double fraction = random.nextInt(3) == 0 ? 1 : random.nextDouble();
        double slope = -firstSlope * fraction * (random.nextBoolean() ? minSlopeRatio : maxSlopeRatio);
        double[] along = Numbers.times(slope / Numbers.dot(d, d), d);
        double[] g = Numbers.combination(
                1, along, Numbers.norm(gp) * Numbers.logUniform(random, -2, 1.5), Numbers.randomOrthogonal(random, d));
        double alpha = Numbers.logUniform(random, -3, 2) * Numbers.norm(gp) / Numbers.norm(d);
        return new StepState(k, alpha, fp + random.nextDouble(0.05, 0.95) * alpha * firstSlope, fp, g, gp, d);
    }
}
