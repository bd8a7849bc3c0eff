package dev.conjugo.api;

/**
 * The β of a nonlinear conjugate gradient method, whose next direction is −g + βd. This is the formula of Polak and
 * Ribière, truncated at zero, with the constants of {@link Vec} imported statically:
 *
 * <pre>{@code
 * BetaFormula prpPlus = step -> Math.max(0, step.dot(G, Y) / step.dot(GP, GP));
 * }</pre>
 *
 * <p>Declare it as a {@link Part} to use it in studies, or pass it to {@code Options.beta} in a program.
 */
public interface BetaFormula extends DirectionRule {
    /**
     * Returns β after the given step. A formula needs no guard against a zero denominator: if β is NaN or infinite, the
     * {@linkplain Direction safeguard} restarts the method along −g.
     */
    double beta(Step step);

    @Override
    default void next(Step step, Combination direction) {
        direction.add(-1, Vec.G).add(beta(step), Vec.D);
    }
}
