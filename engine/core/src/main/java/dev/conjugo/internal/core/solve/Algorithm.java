package dev.conjugo.internal.core.solve;

/** The way in which a run looks for the minimum: the engine's {@link DescentLoop}, or a {@link SolverSession}. */
interface Algorithm {
    /** Runs to the end, unless a limit is reached within a plugin's call, or a plugin throws. */
    Ending run();

    /** The latest iterate. */
    Point current();

    /** The lowest point whose value and gradient are finite, or the latest if there is none. */
    Point best();
}
