package dev.conjugo.testkit;

import dev.conjugo.api.Direction;
import dev.conjugo.api.DirectionRule;
import dev.conjugo.api.RestartRule;
import dev.conjugo.api.Step;
import dev.conjugo.internal.audit.SyntheticStep;

/**
 * Builds a {@link Step} from vectors that a test chooses, so that the test can check the value of a β, a direction or a
 * restart rule. {@link PluginContract} has an example.
 *
 * <p>By default it is the first step of a run, with α = 1, and it lowers f from 1 to 0. Instances are mutable, and not
 * thread-safe.
 */
public final class TestStep {
    private final double[] g;
    private final double[] gp;
    private final double[] d;
    private long k = 1;
    private double alpha = 1;
    private double f = 0;
    private double fp = 1;

    /**
     * Creates a step from copies of the new gradient, the previous gradient and the previous direction.
     *
     * @throws IllegalArgumentException if their lengths differ
     */
    public TestStep(double[] g, double[] gp, double[] d) {
        if (g.length != gp.length || g.length != d.length) {
            throw new IllegalArgumentException("g, gp and d differ in length");
        }
        this.g = g.clone();
        this.gp = gp.clone();
        this.d = d.clone();
    }

    /** Returns its arguments as an array, so that a test can write {@code vector(1, 2)}. */
    public static double[] vector(double... entries) {
        return entries;
    }

    /** Sets the number of completed steps k and the step length α, and returns this object. */
    public TestStep after(long steps, double lastAlpha) {
        k = steps;
        alpha = lastAlpha;
        return this;
    }

    /** Sets the values of f after and before the step, and returns this object. */
    public TestStep values(double now, double before) {
        f = now;
        fp = before;
        return this;
    }

    /** Returns the step as a part would see it, with inner products from the engine's own arithmetic. */
    public Step step() {
        return onKernels().step();
    }

    /**
     * Returns the direction that the rule proposes after this step, with no safeguard. An entry that the rule leaves
     * unwritten is NaN.
     */
    public double[] direction(Direction rule) {
        return onKernels().next(rule);
    }

    /** Returns the direction that the rule takes at a restart after this step. */
    public double[] restartDirection(DirectionRule rule) {
        return onKernels().restart(rule);
    }

    /**
     * Returns whether the rule asks for a restart after this step, given the proposed direction and the number of steps
     * since the last restart.
     */
    public boolean restarts(RestartRule rule, double[] proposed, long stepsSinceRestart) {
        return onKernels().restarts(rule, proposed, stepsSinceRestart);
    }

    private SyntheticStep onKernels() {
        return new SyntheticStep(k, alpha, f, fp, g, gp, d);
    }
}
