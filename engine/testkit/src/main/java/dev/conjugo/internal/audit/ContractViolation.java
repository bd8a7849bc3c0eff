package dev.conjugo.internal.audit;

import java.util.function.Supplier;

/** A broken contract. An assertion error, so that a test runner shows it as a failure. */
public final class ContractViolation extends AssertionError {
    private static final long serialVersionUID = 1;

    ContractViolation(String message) {
        super(message);
    }

    static void require(boolean condition, Supplier<String> message) {
        if (!condition) {
            throw new ContractViolation(message.get());
        }
    }
}
