package dev.conjugo.api;

/**
 * A rule for the next search direction. Implement {@link BetaFormula}, {@link DirectionRule} or
 * {@link VectorDirection}. Later versions may add other forms.
 *
 * <p>The first direction of a run is always −g. A rule need not check its own result. Unless the method switches it
 * off, the engine's <em>safeguard</em> replaces a direction that is not finite, or not a descent direction, by −g.
 */
public sealed interface Direction permits DirectionRule, VectorDirection {}
