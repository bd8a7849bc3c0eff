package dev.conjugo.internal.core.solve;

/**
 * When a run ends. An absent limit is infinite.
 *
 * @param evaluations the limit on values
 * @param cost the fixed share of the budget on values + 2·gradients
 */
public record StopRule(
        double gradient,
        Norm norm,
        double iterations,
        double evaluations,
        double seconds,
        double cost,
        double costPerVariable) {
    public static final double NO_LIMIT = Double.POSITIVE_INFINITY;
    public static final StopRule DEFAULT = new StopRule(1e-6, Norm.INF, NO_LIMIT, NO_LIMIT, NO_LIMIT, 200_000, 100);

    /** With one limit on iterations and one on cost, either of which may be {@link #NO_LIMIT}. */
    public static StopRule of(double gradient, double iterations, double cost, double costPerVariable) {
        return new StopRule(gradient, Norm.INF, iterations, NO_LIMIT, NO_LIMIT, cost, costPerVariable);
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
