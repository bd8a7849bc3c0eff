package dev.conjugo.internal.plugins.solvers;

/**
 * Chooses how many pairs L-BFGS holds, from its steps alone. Each pair costs time in every iteration, so the memory
 * grows by one pair a step only until one of two signs shows that more would not pay:
 *
 * <ul>
 *   <li>The oldest pairs are stale: the Hessian has changed too much since they were stored.
 *   <li>CG would do as well. Memory gains on CG where a few eigenvalues stand apart from the others, because CG must
 *       find those again and again as its gradients lose their orthogonality. Each time, its curvatures jump. So
 *       steady curvatures, and an oldest pair that adds next to nothing, show that the pairs are not needed.
 * </ul>
 */
final class AdaptiveMemory {
    /** With these, corrected by {@link Conjugation}, L-BFGS is CG on a quadratic. */
    private static final int MIN_PAIRS = 2;

    /** This many pairs help even while the Hessian changes fast. */
    private static final int NEVER_STALE = 4;

    /** While n times the number of pairs is below this, they take too little time to be worth dropping. */
    private static final int FREE_ENTRIES = 2000;

    /** A pair is stale once the relative changes in the Hessian since its step add up to this. */
    private static final double STALE_CHANGE = 0.5;

    /** See {@link #isRestartDue}. */
    private static final int STALE_STEPS_PER_RESTART = 250;

    /** The curvatures are steady while log γ departs from its recent mean by less than this, on average. */
    private static final double STEADY_DEVIATION = 0.3;

    /**
     * The oldest pair adds next to nothing while its share of the predicted decrease is below this times √n, on average.
     * Longer vectors come from slower memory, so they must add more.
     */
    private static final double NEGLIGIBLE_SHARE = 1e-4;

    // The weight of the newest step in each running mean.
    private static final double LOG_GAMMA_WEIGHT = 0.5;
    private static final double DEVIATION_WEIGHT = 0.15;
    private static final double SHARE_WEIGHT = 0.3;

    private final int least;
    private final int capacity;
    private final double negligibleShare;

    /** By age, the change in the Hessian between that pair's step and the one before. */
    private final double[] changes;

    private long steps;
    private int staleSteps;
    private double meanLogGamma;
    private double meanDeviation = STEADY_DEVIATION;
    private double meanShare;

    AdaptiveMemory(int n, int capacity) {
        this.capacity = capacity;
        least = Math.min(capacity, Math.max(MIN_PAIRS, FREE_ENTRIES / n));
        negligibleShare = NEGLIGIBLE_SHARE * Math.sqrt(n);
        changes = new double[capacity];
    }

    /**
     * Notes a new pair, and returns how many pairs to hold after the next step.
     *
     * @param count the pairs held, with the new one
     * @param hessianChange the relative change since the previous pair
     * @param gamma the new pair's inverse curvature
     * @param shareOfOldest the oldest pair's part in the decrease that was predicted for this step
     */
    int nextLimit(int count, double hessianChange, double gamma, double shareOfOldest) {
        System.arraycopy(changes, 0, changes, 1, count - 1);
        changes[0] = hessianChange;
        double logGamma = Math.log(gamma);
        if (++steps > 2) { // The first steps meet the largest curvatures, whatever the spectrum.
            meanDeviation += DEVIATION_WEIGHT * (atMostOne(Math.abs(logGamma - meanLogGamma)) - meanDeviation);
        }
        meanLogGamma = steps > 2 && Double.isFinite(meanLogGamma)
                ? meanLogGamma + LOG_GAMMA_WEIGHT * (logGamma - meanLogGamma)
                : logGamma;
        meanShare += SHARE_WEIGHT * (atMostOne(shareOfOldest) - meanShare);
        boolean cgWouldDo = meanDeviation < STEADY_DEVIATION && meanShare < negligibleShare;
        int wanted = Math.max(least, Math.min(cgWouldDo ? count - 1 : count + 1, capacity));
        int usable = Math.max(Math.max(least, NEVER_STALE), freshPairs(count) + 1);
        staleSteps += usable < wanted ? 1 : 0;
        return Math.min(wanted, usable);
    }

    /**
     * Says once, after many steps with stale pairs, that all should be dropped. Each s is built from the earlier ones, so
     * in a curved valley old errors outlive their pairs, and can jam the method as they do CG. A memory that is short
     * anyway is soon refilled.
     */
    boolean isRestartDue() {
        boolean isDue = staleSteps >= STALE_STEPS_PER_RESTART;
        staleSteps = isDue ? 0 : staleSteps;
        return isDue;
    }

    /** How many of the pairs are not stale, if the next step changes the Hessian as much as the last one did. */
    private int freshPairs(int count) {
        double change = changes[0];
        int fresh = 0;
        while (fresh < count && change <= STALE_CHANGE) {
            change += changes[fresh++];
        }
        return fresh;
    }

    /** So that one wild step, or NaN, does not rule a mean for long. */
    private static double atMostOne(double value) {
        return value < 1 ? value : 1;
    }
}
