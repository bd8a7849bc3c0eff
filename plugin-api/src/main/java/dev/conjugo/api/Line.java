package dev.conjugo.api;

/**
 * The objective along a descent direction d, as the function φ(α) = f(x + αd) of one variable. φ′(0) is negative. The
 * engine implements it, and counts every evaluation.
 *
 * <p>Asking about α = 0 costs no evaluation, and nor does repeating a request about the latest α. A value or slope that
 * is not finite is returned as NaN. When the run reaches one of its limits, a call throws an unchecked exception, which
 * the caller must not catch.
 */
public interface Line {
    /** Returns φ(α). */
    double value(double alpha);

    /** Returns φ′(α), the inner product of d with the gradient at x + αd. */
    double slope(double alpha);

    /** Returns φ(α), and computes φ′(α) with it. A following call of {@link #slope} at this α costs no evaluation. */
    double valueAndSlope(double alpha);

    /** Returns ‖d‖. Under a preconditioner it is measured as {@link Step#norm} measures it. */
    double norm();

    /**
     * Returns whether a value alone costs less than a value with its slope. If not, {@link #value} computes the
     * gradient anyway, so a search should use the slope at every trial.
     */
    boolean hasCheapValue();
}
