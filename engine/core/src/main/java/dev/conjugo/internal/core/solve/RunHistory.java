package dev.conjugo.internal.core.solve;

/** What the iterates so far show: how large f and g have been, and whether the run still makes progress. */
final class RunHistory {
    /** A relative change this small can be the rounding of a long sum. */
    static final double ROUNDING = 1e-13;

    private double latestValue = Double.NaN;
    private double latestChange;
    private double largestValue;
    private double largestGradientNorm;
    private double lowestValue = Double.POSITIVE_INFINITY;
    private double lowestGradientNorm = Double.POSITIVE_INFINITY;
    private long stepsWithoutProgress;

    /** @param bestValue the lowest so far, trials included */
    void add(Point iterate, double bestValue) {
        latestChange = Math.abs(latestValue - iterate.f);
        latestValue = iterate.f;
        largestValue = Math.max(largestValue, Math.abs(iterate.f));
        largestGradientNorm = Math.max(largestGradientNorm, iterate.gradientNorm);
        if (bestValue < lowestValue || iterate.gradientNorm < lowestGradientNorm) {
            lowestValue = bestValue;
            lowestGradientNorm = Math.min(lowestGradientNorm, iterate.gradientNorm);
            stepsWithoutProgress = 0;
        } else {
            stepsWithoutProgress++;
        }
    }

    /** Since the last step that gave a new lowest value or gradient norm. */
    long stepsWithoutProgress() {
        return stepsWithoutProgress;
    }

    /** Whether the last step changed f by no more than rounding. False at the start. */
    boolean isValueFlat() {
        return latestChange <= ROUNDING * Math.abs(latestValue);
    }

    /** The largest |f|. */
    double largestValue() {
        return largestValue;
    }

    double largestGradientNorm() {
        return largestGradientNorm;
    }
}
