package dev.conjugo.api;

/**
 * Minimisers of the cubic and quadratic models that line searches fit to their trials. Each method returns NaN if its
 * model has no finite minimiser. A result may lie outside the interval from a to b.
 */
public final class Interpolation {
    private Interpolation() {}

    /**
     * Returns the local minimiser of the cubic with values fa, fb and slopes ga, gb at a and b. Either of a and b may
     * be the larger.
     */
    public static double cubic(double a, double fa, double ga, double b, double fb, double gb) {
        double width = b - a;
        double theta = 3 * (fa - fb) / width + ga + gb;
        double scale = Math.max(Math.abs(theta), Math.max(Math.abs(ga), Math.abs(gb)));
        double discriminant = (theta / scale) * (theta / scale) - (ga / scale) * (gb / scale);
        double gamma = Math.copySign(scale * Math.sqrt(discriminant), width);
        // Two forms of one root. Each is used where its terms do not cancel.
        double sum = theta + ga;
        double fraction = sum * gamma > 0 ? (sum + gamma) / (2 * theta + ga + gb) : ga / (sum - gamma);
        return finiteOrNaN(a + fraction * width);
    }

    /** Returns the minimiser of the parabola with value fa and slope ga at a, and value fb at b. */
    public static double parabola(double a, double fa, double ga, double b, double fb) {
        double width = b - a;
        double bend = fb - fa - ga * width;
        return bend > 0 ? finiteOrNaN(a - ga * width / (2 * bend) * width) : Double.NaN;
    }

    /** Returns the minimiser of the parabola with slopes ga and gb at a and b, which is the secant step. */
    public static double secant(double a, double ga, double b, double gb) {
        double width = b - a;
        return (gb - ga) * Math.signum(width) > 0 ? finiteOrNaN(a + ga / (ga - gb) * width) : Double.NaN;
    }

    private static double finiteOrNaN(double value) {
        return Double.isFinite(value) ? value : Double.NaN;
    }
}
