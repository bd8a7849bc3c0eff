package dev.conjugo.internal.plugins.solvers;

/**
 * Makes a new pair (s, y) conjugate to the previous pair (s₁, y₁), as Vlček and Lukšan (2012) propose. The pair
 * (s − a·s₁, y − b·y₁), with a = s·y₁/s₁·y₁ and b = s₁·y/s₁·y₁, is the one that an exact search along s₁ would have led
 * to on a quadratic. So L-BFGS with steps of length 1 keeps pace with CG, and needs one evaluation an iteration.
 *
 * <p>Deviation: the tests in {@link #isSafe} are ours.
 */
final class Conjugation {
    /** On a quadratic, s·y₁ = s₁·y. A pair is corrected only if that nearly holds. */
    private static final double MAX_ASYMMETRY = 0.02;

    /** If the correction leaves less than this fraction of s·y, what is left is mostly error. */
    private static final double MIN_CURVATURE_LEFT = 1e-6;

    private double multipleOfS;
    private double multipleOfY;
    private double curvature;
    private double curvatureLeft;
    private double asymmetry;

    /** For a pair that has none before it. */
    void reset() {
        curvatureLeft = asymmetry = 0;
    }

    /** Takes the four products of the two pairs. */
    void compare(double sy, double sy1, double s1y, double s1y1) {
        multipleOfS = sy1 / s1y1;
        multipleOfY = s1y / s1y1;
        curvature = sy - multipleOfS * s1y;
        curvatureLeft = curvature / sy;
        asymmetry = Math.abs(multipleOfS - multipleOfY) * Math.sqrt(s1y1 / sy);
    }

    boolean isSafe() {
        return curvatureLeft > MIN_CURVATURE_LEFT
                && multipleOfS * multipleOfY > 0
                && asymmetry < MAX_ASYMMETRY * Math.sqrt(curvatureLeft);
    }

    /** a. */
    double multipleOfS() {
        return multipleOfS;
    }

    /** b. */
    double multipleOfY() {
        return multipleOfY;
    }

    /** s·y of the corrected pair. */
    double curvature() {
        return curvature;
    }

    /** |s·y₁ − s₁·y|/√(s·y s₁·y₁), which estimates the relative change in the Hessian from one step to the next. */
    double asymmetry() {
        return asymmetry;
    }
}
