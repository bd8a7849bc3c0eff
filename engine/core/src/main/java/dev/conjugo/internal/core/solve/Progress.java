package dev.conjugo.internal.core.solve;

/** The state of a run after a step. One instance is reused throughout, and what is unknown is NaN. */
public final class Progress implements Cloneable {
    public long iterations;
    public long valueEvaluations;
    public long gradientEvaluations;
    public long restarts;
    public double f = Double.NaN;
    public double gradientNorm = Double.NaN;
    public double alpha = Double.NaN;
    /** The step went along a·g + b·d + c·y. */
    public double a = Double.NaN;

    public double b = Double.NaN;
    public double c = Double.NaN;
    /** Why the step's direction was a restart, or empty. */
    public String restart = "";

    /** The run's own array, which must not be changed. */
    public double[] x = {};

    /** An observer sets this to end the run. */
    public boolean cancelled;

    /** A copy that the run will not change. */
    public Progress snapshot() {
        try {
            Progress copy = (Progress) super.clone();
            copy.x = x.clone();
            return copy;
        } catch (CloneNotSupportedException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    void moveTo(Point point) {
        x = point.x;
        f = point.f;
        gradientNorm = point.gradientNorm;
    }
}
