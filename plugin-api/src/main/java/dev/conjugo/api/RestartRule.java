package dev.conjugo.api;

/** Decides whether to drop a proposed direction. Every rule of a method is asked after every step. */
@FunctionalInterface
public interface RestartRule {
    /** True to take the restart direction in place of the proposed one. */
    boolean restart(Step step, Proposal proposal);

    /** The direction that would be taken. Implemented by the engine. */
    interface Proposal {
        /** Its inner product with g. */
        double slope();

        /** Its length, in the same measure as {@link Step#norm}. */
        double norm();

        /** The steps since the start or the last restart of any cause, the one just taken included. */
        long stepsSinceRestart();
    }
}
