package dev.conjugo.internal.kernel;

import java.util.Locale;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;

/** Chooses the SIMD kernels or their plain twin, once, and says why. */
public final class Simd {
    public static final String MODULE = "jdk.incubator.vector";

    static final LaneKernels PLAIN = new PlainKernels();

    /**
     * Loading and compiling the Vector API takes some tenths of a second, which a short job would never win back. The plain
     * kernels lose about as much over this many terms of sums. Tests set the property to 0.
     */
    private static final long TERMS_BEFORE_SIMD = Long.getLong("conjugo.simd.wait", 1_000_000_000);

    /** SIMD would gain next to nothing on a shorter pass, so that is not worth a write to the shared count. */
    private static final long FEWEST_TERMS_COUNTED = 256;

    private static final AtomicLong TERMS_DONE = new AtomicLong();
    private static volatile Runnable preparation = () -> {};

    private record Selection(LaneKernels kernels, String description) {
        static final Selection CHOSEN = select();
    }

    private Simd() {}

    /** Whether the property {@code conjugo.simd}, or else the variable {@code CONJUGO_SIMD}, asks for the plain twin. */
    private static boolean isSwitchedOff() {
        String setting = System.getProperty("conjugo.simd", System.getenv("CONJUGO_SIMD"));
        return setting != null && Set.of("off", "false", "no", "0").contains(setting.toLowerCase(Locale.ROOT));
    }

    /** "on (…)" with the width, or "off (…)" with the reason. What it says holds from then on, with no wait for SIMD to pay. */
    public static String describe() {
        TERMS_DONE.set(TERMS_BEFORE_SIMD);
        return Selection.CHOSEN.description();
    }

    /** Something to do just before the kernels are chosen, such as loading their module. */
    public static void prepareBy(Runnable work) {
        preparation = work;
    }

    /** The plain kernels until the process has done enough work for SIMD to pay. Both give the same bits, so a run may change over. */
    static LaneKernels kernelsForPass(long terms) {
        if (TERMS_DONE.get() >= TERMS_BEFORE_SIMD) {
            return kernels();
        }
        if (terms >= FEWEST_TERMS_COUNTED) {
            TERMS_DONE.addAndGet(terms);
        }
        return PLAIN;
    }

    static LaneKernels kernels() {
        return Selection.CHOSEN.kernels();
    }

    private static Selection select() {
        if (isSwitchedOff()) {
            return plain("by request");
        }
        String vm = System.getProperty("java.vm.info", "");
        if (vm.contains("interpreted") || vm.contains("emulated-client")) {
            return plain("the optimising compiler is disabled");
        }
        preparation.run();
        try {
            // By name, so that this class links where the module is absent.
            LaneKernels simd = Class.forName(Simd.class.getPackageName() + ".SimdKernels")
                    .asSubclass(LaneKernels.class)
                    .getDeclaredConstructor()
                    .newInstance();
            return new Selection(simd, "on (" + simd + ")");
        } catch (NoClassDefFoundError absent) {
            return plain("start Java with --add-modules " + MODULE);
        } catch (ReflectiveOperationException | LinkageError unusable) {
            return plain(String.valueOf(unusable.getCause() == null ? unusable : unusable.getCause()));
        }
    }

    private static Selection plain(String reason) {
        return new Selection(PLAIN, "off (" + reason + ")");
    }
}
