package dev.conjugo.internal.plugins.applications.sparse;

import dev.conjugo.api.Arguments;
import dev.conjugo.api.Parameter;
import dev.conjugo.api.Part;
import dev.conjugo.api.PartProvider;
import dev.conjugo.api.Problem;
import java.util.List;
import java.util.SplittableRandom;
import org.pf4j.Extension;

/** Declares {@code sparse-recovery}, and draws its signal. */
@Extension
public final class SparseRecovery implements PartProvider {
    private static final Parameter<Integer> LENGTH = Parameter.integer("length", "the length of the signal, which is n")
            .byDefault(4096)
            .atLeast(2)
            .atMost(1 << 20);
    private static final Parameter<Integer> ROWS = Parameter.integer(
                    "rows", "the number of measurements, which are the rows of A")
            .byDefault(1024)
            .atLeast(1);
    private static final Parameter<Integer> SPIKES = Parameter.integer(
                    "spikes", "the number of nonzero entries in the signal")
            .byDefault(64)
            .atLeast(1);
    private static final Parameter<Double> NOISE = Parameter.real("noise", "the standard deviation of the noise in b")
            .byDefault(0.001)
            .atLeast(0);
    private static final Parameter<Double> WEIGHT = Parameter.real("weight", "λ as a fraction of ‖Aᵀb‖∞")
            .byDefault(0.005)
            .above(0);
    private static final Parameter<Double> MU =
            Parameter.real("mu", "the μ that smooths |xᵢ| at 0").byDefault(1e-4).atLeast(1e-100);
    private static final Parameter<Integer> SEED =
            Parameter.integer("seed", "the seed of the signal, A and the noise").byDefault(1);

    @Override
    public List<Part<?>> parts() {
        return List.of(Part.of(Problem.class, "sparse-recovery", "Compressed sensing: recovering a sparse signal")
                .formula("½‖Ax − b‖² + λ Σ √(xᵢ² + μ²)")
                .citation("Figueiredo, Nowak, Wright 2007")
                .note(
                        "A is Gaussian with orthonormalised rows, the spikes are Gaussian, and the start is Aᵀb. MSE is the mean"
                                + " squared error against the signal.")
                .note("The parameter length sets the number of variables.")
                .parameters(LENGTH, ROWS, SPIKES, NOISE, WEIGHT, MU, SEED)
                .fallback()
                .factory(SparseRecovery::create));
    }

    private static Problem create(Arguments arguments) {
        int length = arguments.get(LENGTH);
        int rows = arguments.get(ROWS);
        for (Parameter<Integer> count : List.of(ROWS, SPIKES)) {
            if (arguments.get(count) >= length) {
                throw count.refuse("must be less than length, which is " + length + ", but is " + arguments.get(count));
            }
        }
        // While A is made, its transpose and a triangle are held too.
        long megabytes = (Double.BYTES * (2L * length + rows / 2) * rows) >> 20;
        long heap = Runtime.getRuntime().maxMemory() >> 20;
        if (megabytes > heap * 3 / 4) {
            throw ROWS.refuse("gives a matrix that takes " + megabytes + " MB to make, and the heap has " + heap
                    + " MB. Set -Xmx" + (2 * megabytes) + "m in JAVA_OPTS, or choose a smaller one");
        }
        SplittableRandom random = new SplittableRandom(arguments.get(SEED));
        double[] signal = signal(length, arguments.get(SPIKES), random.split());
        return new RecoveryProblem(
                signal,
                () -> Measurements.of(signal, rows, arguments.get(NOISE), random),
                arguments.get(WEIGHT),
                arguments.get(MU));
    }

    private static double[] signal(int length, int spikes, SplittableRandom random) {
        double[] signal = new double[length];
        for (int place : random.ints(0, length).distinct().limit(spikes).toArray()) {
            signal[place] = random.nextGaussian();
        }
        return signal;
    }
}
