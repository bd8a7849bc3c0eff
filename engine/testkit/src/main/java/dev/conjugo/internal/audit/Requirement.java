package dev.conjugo.internal.audit;

/**
 * One requirement of a part's contract.
 *
 * @param statement completes the sentence "It …"
 * @param test throws a {@link ContractViolation}, or whatever the part throws
 */
public record Requirement(String statement, Test test) {
    /** Returns normally if the part meets the requirement. */
    @FunctionalInterface
    public interface Test {
        void run() throws Exception;
    }
}
