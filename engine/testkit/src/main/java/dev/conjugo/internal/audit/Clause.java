package dev.conjugo.internal.audit;

/**
 * One duty of a part.
 *
 * @param duty completes "It …"
 * @param trial throws a {@link Breach}, or whatever the part throws
 */
public record Clause(String duty, Trial trial) {
    /** An experiment. */
    @FunctionalInterface
    public interface Trial {
        void run() throws Exception;
    }
}
