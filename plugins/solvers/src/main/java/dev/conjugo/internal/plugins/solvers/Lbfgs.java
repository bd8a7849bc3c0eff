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
 * Limited-memory BFGS (Nocedal 1980). The initial inverse Hessian is γP, where P is the preconditioner and γ =
 * s·y/y·Py.
 *
 * <p>Deviations:
 *
 * <ul>
 *   <li>Each y may be scaled, so that it gives the curvature at the end of its step and not the mean over the step
 *       (Biggs 1971). The parameter {@code stretch} bounds that factor.
 *   <li>A pair with s·y ≤ 0 is skipped.
 *   <li>With {@code conjugate}, each pair is corrected by {@link Conjugation}.
 *   <li>With {@code adaptive}, {@link AdaptiveMemory} says how many pairs are held.
 * </ul>
 */
final class Lbfgs implements VectorDirection {
    private static final int MAX_DEFAULT_PAIRS = 64;
    private static final int MIN_DEFAULT_PAIRS = 11;

    /** While n times the number of pairs is below this, the pairs fit in a processor's cache and cost little time. */
    private static final int CACHED_ENTRIES = 128_000;

    /** A change in f below this fraction of |f| may be rounding error. */
    private static final double MIN_RELATIVE_CHANGE = 1e-9;

    private static final Parameter<Integer> PAIRS = Parameter.integer(
                    "pairs",
                    "the number of steps that it remembers; by default 128,000/n, but at least 11 and at most 64")
            .optional()
            .atLeast(1)
            .atMost(1000);
    private static final Parameter<Double> MEGABYTES = Parameter.real(
                    "megabytes", "the limit on the memory for remembered steps, which take 16n bytes each")
            .byDefault(256.0)
            .atLeast(0);
    private static final Parameter<Double> STRETCH = Parameter.real(
                    "stretch",
                    "the largest factor by which Biggs's correction, which uses"
                            + " values of f, may rescale y; 1 turns it off")
            .byDefault(1.0)
            .atLeast(1);

    // These two declare no default, which would change the ids of runs that were stored without them.
    private static final Parameter<Boolean> CONJUGATE = Parameter.flag(
                    "conjugate",
                    "whether each remembered step is made conjugate to the one before,"
                            + " where f is nearly quadratic; by default false")
            .optional();
    private static final Parameter<Boolean> ADAPTIVE = Parameter.flag(
                    "adaptive",
                    "whether it remembers fewer steps while the oldest ones are out"
                            + " of date or contribute little; by default false")
            .optional();

    static final Part<VectorDirection> PART = Part.of(VectorDirection.class, "lbfgs", "Limited-memory BFGS")
            .aliases("l-bfgs")
            .formula("−Hg, where H is γP after a BFGS update for each remembered pair s, y, and γ = s·y/y·Py")
            .citation("Nocedal 1980; Biggs 1971; Vlček, Lukšan 2012")
            .note("L-BFGS remembers its last few steps, each as a pair of vectors s and y. P is the"
                    + " preconditioner, or the identity. If the limits allow fewer than two pairs, it stores none"
                    + " and uses only the latest step, which makes it a three-term CG method.")
            .note("Its directions are scaled so that α = 1 is a good step, so"
                    + " use it with the first trial unit or probe.")
            .parameters(PAIRS, MEGABYTES, STRETCH, CONJUGATE, ADAPTIVE)
            .factory(Lbfgs::new);

    private final int wantedPairs;
    private final double bytes;
    private final double maxCurvatureFactor;
    private final boolean conjugates;
    private final boolean adapts;
    private @Nullable CorrectionPairs pairs;
    private @Nullable AdaptiveMemory memory;

    /** How many pairs to hold after the next step. */
    private int limit;

    private Lbfgs(Arguments arguments) {
        wantedPairs = arguments.find(PAIRS).orElse(0);
        bytes = arguments.get(MEGABYTES) * (1 << 20);
        maxCurvatureFactor = arguments.get(STRETCH);
        conjugates = arguments.find(CONJUGATE).orElse(false);
        adapts = arguments.find(ADAPTIVE).orElse(false);
    }

    @Override
    public void next(Step step, Vectors vectors, double[] direction) {
        int capacity = capacity(step.n());
        if (capacity < 2) {
            memorylessDirection(step, vectors, direction);
            return;
        }
        if (pairs == null) {
            pairs = new CorrectionPairs(capacity, conjugates);
            memory = adapts ? new AdaptiveMemory(step.n(), capacity) : null;
            limit = capacity;
        }
        boolean isAdded = pairs.update(step, vectors, curvatureFactor(step), limit, direction);
        if (isAdded && memory != null) {
            double shareOfOldest = pairs.decreaseByOldest() / -step.dot(GP, D);
            limit = memory.nextLimit(pairs.count(), pairs.asymmetry(), pairs.gamma(), shareOfOldest);
            if (memory.isRestartDue()) {
                pairs.clear();
            }
        }
        pairs.direction(vectors, direction);
    }

    @Override
    public void restarted() {
        if (pairs != null) {
            pairs.clear();
        }
    }

    @Override
    public long vectorsKept(int n) {
        return capacity(n) < 2 ? 0 : 2L * capacity(n);
    }

    private int capacity(int n) {
        int wanted = wantedPairs > 0
                ? wantedPairs
                : Math.max(MIN_DEFAULT_PAIRS, Math.min(CACHED_ENTRIES / n, MAX_DEFAULT_PAIRS));
        return (int) Math.min(wanted, bytes / (2.0 * Double.BYTES * n));
    }

    /**
     * Biggs's factor: the curvature at the end of the step, by the cubic through both values and slopes, divided by the
     * mean curvature over the step.
     */
    private double curvatureFactor(Step step) {
        double nonQuadraticPart = 2 * (step.fp() - step.f()) + step.dot(G, S) + step.dot(GP, S);
        double curvatureFactor = Math.abs(nonQuadraticPart) > MIN_RELATIVE_CHANGE * Math.abs(step.f())
                ? 1 + 3 * nonQuadraticPart / step.dot(S, Y)
                : 1;
        return Math.max(1 / maxCurvatureFactor, Math.min(curvatureFactor, maxCurvatureFactor));
    }

    /** Memoryless BFGS: one update of γP by the latest step, which stores no pair. */
    private void memorylessDirection(Step step, Vectors vectors, double[] direction) {
        double curvature = step.dot(S, Y) > 0 ? step.dot(S, Y) : Double.NaN;
        double gamma = curvature / step.dot(Y, Y);
        double yWeight = step.dot(G, S) / curvature;
        double sWeight = gamma * step.dot(G, Y) / curvature - yWeight * (1 + 1 / curvatureFactor(step));
        vectors.copy(Y, direction);
        vectors.combine(-1, vectors.read(G), yWeight, direction, direction);
        vectors.precondition(direction);
        vectors.combine(gamma, direction, sWeight * step.alpha(), vectors.read(D), direction);
    }
}
