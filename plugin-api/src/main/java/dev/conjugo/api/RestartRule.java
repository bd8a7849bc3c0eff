package dev.conjugo.api;

/**
 * Decides whether to discard the proposed direction and restart. The method then takes −g, or the direction from
 * {@link DirectionRule#restart}. This is Powell's rule:
 *
 * <pre>{@code
 * RestartRule powell = (step, proposal) -> Math.abs(step.dot(G, GP)) >= 0.2 * step.dot(G, G);
 * }</pre>
 *
 * <p>The engine asks every rule of a method about every proposal, even if another rule has already asked for a restart.
 * So a rule that keeps state misses no step.
 */
@FunctionalInterface
public interface RestartRule {
    /** Returns true to restart, or false to accept the proposed direction. */
    boolean restart(Step step, Proposal proposal);

    /** The next search direction, as its inner products describe it. The engine implements it. */
    interface Proposal {
        /** Returns its inner product with g, which is negative for a descent direction. */
        double slope();

        /** Returns its length. Under a preconditioner it is measured as {@link Step#norm} measures it. */
        double norm();

        /**
         * Returns its inner product with one of the step's vectors, measured as {@link Step#dot} measures it. If the
         * direction comes from a {@link VectorDirection}, this takes a pass over the vectors.
         *
         * <p>The engine's implementation answers for every vector. The default knows only g, and returns NaN for the
         * others.
         *
         * @since 0.2
         */
        default double dot(Vec vector) {
            return vector == Vec.G ? slope() : Double.NaN;
        }

        /**
         * Returns the number of steps since the start or the last restart of any cause, including the step just taken.
         */
        long stepsSinceRestart();
    }
}
