package dev.conjugo.internal.plugins.solvers;

import static dev.conjugo.api.Vec.D;
import static dev.conjugo.api.Vec.G;
import static dev.conjugo.api.Vec.GP;
import static dev.conjugo.api.Vec.S;
import static dev.conjugo.api.Vec.Y;

import dev.conjugo.api.Arguments;
import dev.conjugo.api.Parameter;
import dev.conjugo.api.Part;
import dev.conjugo.api.Step;
import dev.conjugo.api.VectorDirection;
import dev.conjugo.api.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Limited-memory BFGS (Nocedal 1980), from γP with γ = s·y/y·Py.
 *
 * <p>Deviations: each y may be stretched to the curvature at its step's end (Biggs 1971); and a pair without positive
 * curvature is passed over.
 */
final class Lbfgs implements VectorDirection {
    private static final int MOST_BY_DEFAULT = 64;
    private static final int LEAST_BY_DEFAULT = 11;

    /** Up to here pairs stay in a processor's cache, and cost little time. */
    private static final int CHEAP_ENTRIES = 128_000;

    /** A smaller share of f may be rounding. */
    private static final double RESOLVED = 1e-9;

    private static final Parameter<Integer> PAIRS = Parameter.integer(
                    "pairs", "how many steps it remembers; by default 128,000/n, from 11 to 64")
            .optional()
            .atLeast(1)
            .atMost(1000);
    private static final Parameter<Double> MEGABYTES = Parameter.real(
                    "megabytes", "the most memory for its pairs, of 16n bytes each")
            .byDefault(256.0)
            .atLeast(0);
    private static final Parameter<Double> STRETCH = Parameter.real(
                    "stretch", "the largest factor by which values of f may correct a step's curvature")
            .byDefault(1.0)
            .atLeast(1);

    static final Part<VectorDirection> PART = Part.of(VectorDirection.class, "lbfgs", "Limited-memory BFGS")
            .aliases("l-bfgs")
            .formula("−Hg, where H is γP after a BFGS update for each remembered pair s, y, and γ = s·y/y·Py")
            .citation("Nocedal 1980; Biggs 1971")
            .note(
                    "With room for fewer than two pairs it stores none and uses the latest step alone, which is a three-term CG method.")
            .note("Its directions are scaled for α = 1, so pair it with the first trial unit or probe.")
            .parameters(PAIRS, MEGABYTES, STRETCH)
            .factory(Lbfgs::new);

    private final int wantedPairs;
    private final double bytes;
    private final double mostStretch;
    private @Nullable Pairs pairs;

    private Lbfgs(Arguments arguments) {
        wantedPairs = arguments.find(PAIRS).orElse(0);
        bytes = arguments.get(MEGABYTES) * (1 << 20);
        mostStretch = arguments.get(STRETCH);
    }

    @Override
    public void next(Step step, Vectors vectors, double[] direction) {
        int capacity = capacity(step.n());
        if (capacity < 2) {
            fromLatestStep(step, vectors, direction);
            return;
        }
        if (pairs == null) {
            pairs = new Pairs(capacity);
        }
        pairs.learn(step, vectors, stretch(step));
        pairs.direction(vectors, direction);
    }

    @Override
    public void restarted() {
        if (pairs != null) {
            pairs.forget();
        }
    }

    @Override
    public long vectorsKept(int n) {
        return capacity(n) < 2 ? 0 : 2L * capacity(n);
    }

    private int capacity(int n) {
        int wanted = wantedPairs > 0
                ? wantedPairs
                : Math.max(LEAST_BY_DEFAULT, Math.min(CHEAP_ENTRIES / n, MOST_BY_DEFAULT));
        return (int) Math.min(wanted, bytes / (2.0 * Double.BYTES * n));
    }

    /** The curvature at the end of the cubic through both values and slopes, over the step's mean curvature. */
    private double stretch(Step step) {
        double departure = 2 * (step.fp() - step.f()) + step.dot(G, S) + step.dot(GP, S);
        double stretch = Math.abs(departure) > RESOLVED * Math.abs(step.f()) ? 1 + 3 * departure / step.dot(S, Y) : 1;
        return Math.max(1 / mostStretch, Math.min(stretch, mostStretch));
    }

    private void fromLatestStep(Step step, Vectors vectors, double[] direction) {
        double curvature = step.dot(S, Y) > 0 ? step.dot(S, Y) : Double.NaN;
        double gamma = curvature / step.dot(Y, Y);
        double ofY = step.dot(G, S) / curvature;
        double ofS = gamma * step.dot(G, Y) / curvature - ofY * (1 + 1 / stretch(step));
        vectors.copy(Y, direction);
        vectors.combine(-1, vectors.read(G), ofY, direction, direction);
        vectors.precondition(direction);
        vectors.combine(gamma, direction, ofS * step.alpha(), vectors.read(D), direction);
    }
}
