package dev.conjugo;

import dev.conjugo.internal.core.difference.GradientComparison;

/** The entry of a gradient that agrees least with differences of the values. Immutable. */
public final class GradientCheck {
    private final GradientComparison worst;

    GradientCheck(GradientComparison worst) {
        this.worst = worst;
    }

    /** False if that entry is wrong beyond rounding, if f was not finite around the point, or if every variable is fixed. */
    public boolean passed() {
        return worst.isConclusive() && !worst.isWrong();
    }

    /** From 0. */
    public int index() {
        return worst.index();
    }

    /** What the objective gave there. */
    public double computed() {
        return worst.computed();
    }

    /** What the differences gave. */
    public double estimated() {
        return worst.difference().estimate();
    }

    @Override
    public String toString() {
        return (passed() ? "passed" : "failed") + ": gradient[" + index() + "] is " + computed()
                + ", and differences give " + estimated();
    }
}
