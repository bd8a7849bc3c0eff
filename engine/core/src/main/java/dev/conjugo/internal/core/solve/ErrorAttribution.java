package dev.conjugo.internal.core.solve;

/** Remembers whose code the engine called last, so that an exception can be attributed to the right part. */
final class ErrorAttribution {
    private PartInstance<?> current;

    ErrorAttribution(PartInstance<?> first) {
        current = first;
    }

    /** Call just before the part's code. */
    void enter(PartInstance<?> part) {
        current = part;
    }

    /** Where one part's call leads to another's, note this first, and {@link #enter} it again afterwards. */
    PartInstance<?> current() {
        return current;
    }
}
