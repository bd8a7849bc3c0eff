package dev.conjugo;

import dev.conjugo.internal.core.difference.GradientComparison;

/**
 * The result of {@link Conjugo#checkGradient}: the entry of the gradient that agrees least with finite differences.
 * Instances are immutable.
 */
public final class GradientCheck {
    private final GradientComparison worst;

    GradientCheck(GradientComparison worst) {
        this.worst = worst;
    }

    /**
     * Returns whether the gradient agrees with the differences to within rounding. It is also false if nothing could be
     * compared, because f was not finite around the point or every variable is fixed.
     */
    public boolean passed() {
        return worst.isConclusive() && !worst.isWrong();
    }

    /** Returns the index of the entry that agrees least, counted from 0. */
    public int index() {
        return worst.index();
    }

    /** Returns that entry as the objective computed it. */
    public double computed() {
        return worst.computed();
    }

    /** Returns that entry as the finite differences estimate it. */
    public double estimated() {
        return worst.difference().estimate();
    }

    @Override
    public String toString() {
        return (passed() ? "passed" : "failed") + ": gradient[" + index() + "] is " + computed()
                + ", and differences give " + estimated();
    }
}
