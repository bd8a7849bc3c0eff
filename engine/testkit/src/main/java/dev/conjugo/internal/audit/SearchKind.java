package dev.conjugo.internal.audit;

import java.util.SplittableRandom;

/** What a kind of line search lets the slope at its step be, as a share of the first slope's size. */
enum SearchKind {
    EXACT("an exact search", 0, 0),
    STRONG_WOLFE("strong Wolfe, σ = 0.1", -0.1, 0.1),
    LOOSE_STRONG_WOLFE("strong Wolfe, σ = 0.9", -0.9, 0.9),
    WEAK_WOLFE("weak Wolfe, σ = 0.9", -0.9, 10),
    ARMIJO("Armijo alone", -10, 10);

    final String description;
    private final double steepest;
    private final double mostRising;

    SearchKind(String description, double steepest, double mostRising) {
        this.description = description;
        this.steepest = steepest;
        this.mostRising = mostRising;
    }

    /** A step that some smooth function and a search of this kind would give, from gp along the downhill d. */
    Situation step(SplittableRandom random, long k, double fp, double[] gp, double[] d) {
        double firstSlope = Numbers.dot(gp, d);
        // Trouble gathers at the ends of the range.
        double reach = random.nextInt(3) == 0 ? 1 : random.nextDouble();
        double slope = -firstSlope * reach * (random.nextBoolean() ? steepest : mostRising);
        double[] along = Numbers.times(slope / Numbers.dot(d, d), d);
        double[] g = Numbers.sum(
                1, along, Numbers.norm(gp) * Numbers.powerOfTen(random, -2, 1.5), Numbers.across(random, d));
        double alpha = Numbers.powerOfTen(random, -3, 2) * Numbers.norm(gp) / Numbers.norm(d);
        return new Situation(k, alpha, fp + random.nextDouble(0.05, 0.95) * alpha * firstSlope, fp, g, gp, d);
    }
}
