package dev.conjugo.api;

/** The usual conditions on a step, as a {@link LineSearch} {@linkplain LineSearch#claims claims} them. Immutable. */
public final class Conditions {
    private static final double ANY_SLOPE = Double.POSITIVE_INFINITY;

    private final double delta;
    private final double sigma;
    private final boolean strong;
    private final double epsilon;

    private Conditions(double delta, double sigma, boolean strong, double epsilon) {
        this.delta = delta;
        this.sigma = sigma;
        this.strong = strong;
        this.epsilon = epsilon;
    }

    /** Armijo's condition, φ(α) ≤ φ(0) + δαφ′(0). */
    public static Conditions armijo(double delta) {
        return new Conditions(delta, ANY_SLOPE, false, 0);
    }

    /** The {@link #armijo} condition, and φ′(α) ≥ σφ′(0). */
    public static Conditions wolfe(double delta, double sigma) {
        return new Conditions(delta, sigma, false, 0);
    }

    /** The {@link #armijo} condition, and |φ′(α)| ≤ σ|φ′(0)|. */
    public static Conditions strongWolfe(double delta, double sigma) {
        return new Conditions(delta, sigma, true, 0);
    }

    /** The same, but the decrease may fall short by ε|φ(0)|, as an allowance for rounding. */
    public Conditions forgiving(double epsilon) {
        return new Conditions(delta, sigma, strong, epsilon);
    }

    /** The test on the value. False where that is not finite. */
    public boolean isLowEnough(Line line, double alpha) {
        return line.value(alpha) - line.value(0) <= delta * alpha * line.slope(0) + epsilon * Math.abs(line.value(0));
    }

    /** The test on the slope, if there is one. False where that is not finite. */
    public boolean isFlatEnough(Line line, double alpha) {
        if (sigma == ANY_SLOPE) {
            return true;
        }
        double bound = -sigma * line.slope(0);
        return line.slope(alpha) >= -bound && (!strong || line.slope(alpha) <= bound);
    }

    @Override
    public String toString() {
        String name = sigma == ANY_SLOPE ? "sufficient decrease" : strong ? "strong Wolfe" : "Wolfe";
        return name + " (δ = " + delta + (sigma == ANY_SLOPE ? "" : ", σ = " + sigma)
                + (epsilon == 0 ? "" : ", ε = " + epsilon) + ")";
    }
}
