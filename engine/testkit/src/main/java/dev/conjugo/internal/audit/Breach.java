package dev.conjugo.internal.audit;

import java.util.function.Supplier;

/** A broken contract. An assertion error, so that a test runner shows it as a failure. */
public final class Breach extends AssertionError {
    private static final long serialVersionUID = 1;

    Breach(String sentence) {
        super(sentence);
    }

    static void unless(boolean kept, Supplier<String> sentence) {
        if (!kept) {
            throw new Breach(sentence.get());
        }
    }
}
