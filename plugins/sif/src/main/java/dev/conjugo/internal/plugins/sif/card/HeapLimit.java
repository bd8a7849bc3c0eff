package dev.conjugo.internal.plugins.sif.card;

/** Refuses a problem before it fills the heap. */
public final class HeapLimit {
    private HeapLimit() {}

    public static void check(int line, long bytes) {
        long heap = Runtime.getRuntime().maxMemory();
        if (bytes > heap / 2) {
            throw SifException.at(
                    line,
                    "reading the problem needs more than half of the heap's " + (heap >> 20)
                            + " MB. Choose a smaller size, or set -Xmx in JAVA_OPTS");
        }
    }
}
