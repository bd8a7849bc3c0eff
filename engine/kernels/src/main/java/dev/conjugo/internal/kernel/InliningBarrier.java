package dev.conjugo.internal.kernel;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;

/**
 * A call that the JIT never inlines. It inlines only so many levels deep, and a SIMD kernel needs most of them. One that is
 * compiled as part of a distant caller may run out, and then allocates every vector for the life of the process.
 */
final class InliningBarrier {
    /** The JIT would see through a final one. */
    @SuppressWarnings("FieldCanBeFinal")
    private static MethodHandle addUpStripe = find();

    private InliningBarrier() {}

    static void addUpStripe(BlockedPass pass, int stripe) {
        try {
            addUpStripe.invokeExact(pass, stripe);
        } catch (Throwable thrown) {
            InliningBarrier.<RuntimeException>rethrow(thrown);
        }
    }

    /** Unchanged, as a direct call would let it through. */
    @SuppressWarnings("unchecked")
    private static <T extends Throwable> void rethrow(Throwable thrown) throws T {
        throw (T) thrown;
    }

    private static MethodHandle find() {
        try {
            return MethodHandles.lookup()
                    .findVirtual(BlockedPass.class, "addUpStripe", MethodType.methodType(void.class, int.class));
        } catch (ReflectiveOperationException absent) {
            throw new LinkageError(absent.getMessage(), absent);
        }
    }
}
