package dev.conjugo.api;

/** Names the vectors of a {@link Step}. Import the constants statically to write {@code step.dot(G, Y)}. */
public enum Vec {
    /** The gradient after the step. */
    G,
    /** The gradient before the step. */
    GP,
    /** The direction along which the step was taken. */
    D,
    /** The change in the gradient, g − gp. */
    Y,
    /** The change in x, which is αd. */
    S
}
