package dev.conjugo.api;

import java.util.Map;

/** The result of one run of a study, which is one row of {@code results.csv}. The engine implements it. */
public interface RunRecord {
    /** Returns a hash of everything that defines the run. */
    String runId();

    /** Returns the method's label. */
    String method();

    /** Returns the problem's label, or its main name if it has no label. */
    String problem();

    /** Returns the values of the problem's parameters as text, or "" if it has none. */
    String parameters();

    /** Returns the number of variables. */
    int n();

    /**
     * Describes the starting point. It is {@code standard}, a short pattern such as {@code 3 -1 0 1}, an ordinal such
     * as {@code #2}, or a variation such as {@code 10*x0}.
     */
    String start();

    /** Returns how the run ended. */
    Status status();

    /** Returns the number of completed steps. */
    long iterations();

    /**
     * Returns the number of evaluations of f, including those at the start and at every trial. A call that computes
     * both the value and the gradient adds one to each count.
     */
    long valueEvaluations();

    /** Returns the number of evaluations of the gradient, counted as {@link #valueEvaluations} are. */
    long gradientEvaluations();

    /** Returns the number of steps along a restart direction, whatever caused them. The first step does not count. */
    long restarts();

    /** Returns the value at the final point, or NaN if the run failed before it had one. */
    double f();

    /** Returns the gradient's norm at the final point, in the norm that the stop rule uses. */
    double gradientNorm();

    /** Returns the elapsed time. It is rough unless {@link Report.Results#hasFairTimes} is true. */
    double seconds();

    /** Returns sentences for the user that say why the run ended, and what to try if it failed. */
    String message();

    /**
     * Returns the {@link Problem#measures} of the final point, such as {@code psnr}, by name and in the problem's
     * order.
     *
     * @since 0.2
     */
    default Map<String, Double> measures() {
        return Map.of();
    }
}
