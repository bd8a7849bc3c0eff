package dev.conjugo.internal.core.solve;

/**
 * When a run ends. An absent limit is infinite.
 *
 * @param gradient the tolerance on the gradient's norm
 * @param isAuto whether the point must also prove to be a minimum in the problem's own units: {@code gradient: auto}
 * @param evaluations the limit on values
 * @param cost the fixed share of the budget on values + 2·gradients
 */
public record StopRule(
        double gradient,
        boolean isAuto,
        Norm norm,
        double iterations,
        double evaluations,
        double seconds,
        double cost,
        double costPerVariable) {
    public static final double NO_LIMIT = Double.POSITIVE_INFINITY;
    /** That of a study. */
    public static final StopRule DEFAULT =
            new StopRule(1e-6, false, Norm.INF, NO_LIMIT, NO_LIMIT, NO_LIMIT, 200_000, 100);

    /** With one limit on iterations and one on cost, either of which may be {@link #NO_LIMIT}. */
    public static StopRule of(double gradient, double iterations, double cost, double costPerVariable) {
        return new StopRule(gradient, false, Norm.INF, iterations, NO_LIMIT, NO_LIMIT, cost, costPerVariable);
    }

    /** How the gradient is measured. */
    public enum Norm {
        INF,
        TWO
    }

    double budget(int n) {
        return cost + costPerVariable * n;
    }
}
