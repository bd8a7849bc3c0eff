package dev.conjugo;

import static java.util.Objects.requireNonNull;

import dev.conjugo.api.BetaFormula;
import dev.conjugo.api.DirectionRule;
import dev.conjugo.api.InitialStep;
import dev.conjugo.api.Kind;
import dev.conjugo.api.LineSearch;
import dev.conjugo.api.Preconditioner;
import dev.conjugo.api.RestartRule;
import dev.conjugo.api.Step;
import dev.conjugo.internal.core.bounds.Bounds;
import dev.conjugo.internal.core.pipeline.BoundSide;
import dev.conjugo.internal.core.pipeline.Pipeline;
import dev.conjugo.internal.core.pipeline.PipelineReader;
import dev.conjugo.internal.core.pipeline.StopRuleYaml;
import dev.conjugo.internal.core.plugin.ClassPathPlugins;
import dev.conjugo.internal.core.plugin.Registry;
import dev.conjugo.internal.core.solve.Method;
import dev.conjugo.internal.core.solve.Observer;
import dev.conjugo.internal.core.solve.PartInstance;
import dev.conjugo.internal.core.solve.Progress;
import dev.conjugo.internal.core.solve.StopRule;
import dev.conjugo.internal.input.Place;
import dev.conjugo.internal.input.yaml.Node;
import dev.conjugo.internal.input.yaml.Scalars;
import dev.conjugo.internal.input.yaml.YamlReader;
import dev.conjugo.internal.input.yaml.YamlWriter;
import dev.conjugo.internal.kernel.WorkerPool;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The method, the stop rule and the bounds. Immutable, so each modifier returns a copy, and runs on several threads may share one.
 * A modifier throws {@link IllegalArgumentException} at once if its value is invalid.
 */
public final class Options {
    private static final String METHOD = "method";
    private static final String STOP = "stop";
    private static final String THREADS = "threads";
    private static final List<String> KEYS =
            List.of(METHOD, STOP, THREADS, BoundSide.LOWER.key(), BoundSide.UPPER.key());
    private static final Place PLACE = Place.argument("the options");
    private static final Node.Mapping EMPTY = new Node.Mapping(PLACE, List.of());

    private final Node.Mapping written;
    private final BoundPatterns bounds;
    private final GivenParts given;
    private final @Nullable Predicate<Step> condition;
    private final @Nullable Listener listener;
    private final NamedMethod method;
    private final StopRule stop;
    private final int threads;

    private Options(
            Node.Mapping written,
            BoundPatterns bounds,
            GivenParts given,
            @Nullable Predicate<Step> condition,
            @Nullable Listener listener) {
        this.written = written;
        this.bounds = bounds;
        this.given = given;
        this.condition = condition;
        this.listener = listener;
        Registry registry = ClassPathPlugins.registry();
        // A given direction gets the default stages. Those of the default method suit only its own direction.
        method = written.find(METHOD)
                .or(() -> given.has(Kind.DIRECTION) ? Optional.of(EMPTY) : Optional.empty())
                .map(node -> NamedMethod.read(node, registry))
                .orElseGet(() -> NamedMethod.byDefault(registry, PLACE));
        StopRule named = StopRuleYaml.read(
                StopRuleYaml.withAutoByDefault(written.find(STOP).orElse(EMPTY).mapping(STOP)), registry);
        stop = condition == null
                ? named
                : named.withCondition(() -> PartInstance.ofCaller(
                        (step, proposal) -> condition.test(step), GivenParts.NAME, "given stop condition"));
        threads = written.find(THREADS)
                .map(count -> (int) Scalars.whole(count, THREADS, 1, WorkerPool.LARGEST))
                .orElse(1);
        Pipeline pipeline = method.pipeline();
        if (pipeline instanceof Pipeline.WholeSolver) {
            given.suppliers().keySet().stream().findFirst().ifPresent(kind -> {
                throw PLACE.error("a solver is a whole method, so it takes no " + kind.key());
            });
            stop.refusalOfSolver().ifPresent(reason -> {
                throw PLACE.error("the " + pipeline.describe() + " " + reason);
            });
        }
        if (!bounds.isNone() && !pipeline.acceptsBounds()) {
            throw PLACE.error("the " + pipeline.describe() + " cannot keep to bounds. Choose another method, such as "
                    + PipelineReader.DEFAULT_METHOD);
        }
    }

    /** The method {@code auto}, on one thread, until the point proves to be a minimum or values + 2·gradients reach 200,000 + 100n. */
    public static Options defaults() {
        return new Options(EMPTY, BoundPatterns.NONE, GivenParts.NONE, null, null);
    }

    /**
     * From YAML with the keys {@code method}, {@code stop}, {@code threads}, {@code lower} and {@code upper}. The first two read as
     * in a study file. The last two are each a number or a list, in which {@code -inf} and {@code inf} mean no bound.
     */
    public static Options fromYaml(String yaml) {
        Node.Mapping written =
                YamlReader.readText(yaml, PLACE).mapping("the options").allowing(KEYS, "the options");
        return new Options(written, BoundPatterns.read(written), GivenParts.NONE, null, null);
    }

    /**
     * A preset such as {@code cg}, a direction, a formula, or a map of stages in YAML. A stage that is passed as an object, before
     * or after, replaces this method's. So a map may leave out the direction, and {@code minimize} throws if none is passed.
     */
    public Options method(String method) {
        return with(METHOD, YamlReader.readArgument(method, PLACE));
    }

    /**
     * The direction −g + βd, in place of the method's own. If no method is named, the other stages are those that a typed β gets.
     * All runs with these options share the object, so pass one that keeps state to {@link #stage} instead.
     */
    public Options beta(BetaFormula beta) {
        return withShared(Kind.DIRECTION, beta);
    }

    /** Any combination of the last step's vectors, as for {@link #beta}. */
    public Options direction(DirectionRule direction) {
        return withShared(Kind.DIRECTION, direction);
    }

    /** In place of the method's own first trial. It is shared, as for {@link #beta}. */
    public Options initialStep(InitialStep initialStep) {
        return withShared(Kind.INITIAL_STEP, initialStep);
    }

    /** In place of the method's own search. It is shared, as for {@link #beta}. */
    public Options lineSearch(LineSearch search) {
        return withShared(Kind.LINE_SEARCH, search);
    }

    /** In place of all the method's restart rules. It is shared, as for {@link #beta}. */
    public Options restart(RestartRule rule) {
        return withShared(Kind.RESTART, rule);
    }

    /**
     * Replaces a stage by objects that may keep state, as in {@code stage(LineSearch.class, MySearch::new)}. The supplier is asked
     * on the run's thread whenever the method starts: once a run, and again in each further round of {@code gradient: auto}.
     *
     * @param type {@link InitialStep}, {@link LineSearch}, {@link RestartRule} or a {@link dev.conjugo.api.Direction}, such as
     *     {@link BetaFormula} or {@link dev.conjugo.api.VectorDirection}
     */
    public <T> Options stage(Class<T> type, Supplier<? extends T> supplier) {
        Kind kind = GivenParts.kindOf(type)
                .orElseThrow(
                        () -> PLACE.error("the type of a stage must be one of Direction, InitialStep, LineSearch and"
                                + " RestartRule, not " + type.getName()));
        return withGiven(kind, supplier);
    }

    /**
     * A run has converged as soon as the gradient's norm is at most this, with no check for a minimum. By default the
     * norm is the largest entry in size. A tolerance of 0 leaves the ending to the other tests.
     */
    public Options gradientTolerance(double tolerance) {
        return withStop("gradient", tolerance);
    }

    /** A run has also converged as soon as the gradient's norm is at most this fraction of its norm at the start. */
    public Options relativeGradientTolerance(double fraction) {
        return withStop("relative-gradient", fraction);
    }

    /**
     * A run is also {@linkplain Result#solved solved} as soon as a step changes f by at most this fraction of the previous |f|.
     * This is a study's {@code f-change}. A solver with its own loop does not take it.
     */
    public Options functionTolerance(double fraction) {
        return withStop("f-change", fraction);
    }

    /**
     * A run is also {@linkplain Result#solved solved} as soon as this holds after a step. It is typed as a restart rule is, as in
     * {@code norm(s) < 1e-8}, and replaces any earlier condition. A solver with its own loop does not take it.
     */
    public Options stopWhen(String condition) {
        return withStop("when", YamlReader.readArgument(condition, PLACE)).withCondition(null);
    }

    /**
     * As {@link #stopWhen(String)}. The step is in the problem's own units, with no preconditioner. All runs with these options
     * share the object.
     */
    public Options stopWhen(Predicate<Step> condition) {
        return withCondition(requireNonNull(condition));
    }

    /** Like each of the limits, this replaces the default budget. */
    public Options maxIterations(long iterations) {
        return withStop("iterations", Math.min(iterations, StopRuleYaml.LARGEST_COUNT));
    }

    /** The limit on values. */
    public Options maxEvaluations(long values) {
        return withStop("evaluations", Math.min(values, StopRuleYaml.LARGEST_COUNT));
    }

    /** It is checked before each evaluation. */
    public Options timeLimit(Duration limit) {
        return withStop("seconds", limit.getSeconds() + limit.getNano() / 1e9);
    }

    /**
     * The least value of each variable: one number for all, one for each, or a pattern whose length divides n. −∞ means no bound,
     * and so does an empty array. A bound equal to the upper one fixes its variable. The start is moved within the bounds, and the
     * objective is never called outside. The array is copied, and replaces any earlier one.
     *
     * @throws IllegalArgumentException if a bound is NaN or above its upper bound, or the method is a solver that takes no bounds
     */
    public Options lowerBounds(double... lower) {
        return new Options(written, bounds.withLower(lower), given, condition, listener);
    }

    /** The greatest value of each variable, as for {@link #lowerBounds}. ∞ means no bound. */
    public Options upperBounds(double... upper) {
        return new Options(written, bounds.withUpper(upper), given, condition, listener);
    }

    /** For the engine's passes over large vectors. The objective is still called on one thread, and no result changes. */
    public Options threads(int count) {
        return with(THREADS, YamlWriter.toNode(count));
    }

    /** Replaces the method's own. Each run takes one from the supplier. */
    public Options preconditioner(Supplier<? extends Preconditioner> supplier) {
        return withGiven(Kind.PRECONDITIONER, supplier);
    }

    /** Replaces any earlier one. Runs that share these options share it too. */
    public Options listener(Listener follower) {
        return new Options(written, bounds, given, condition, requireNonNull(follower));
    }

    private Options withStop(String key, Number value) {
        return withStop(key, new Node.Scalar(PLACE, value.toString()));
    }

    private Options withStop(String key, Node value) {
        return with(STOP, written.find(STOP).orElse(EMPTY).mapping(STOP).with(key, value));
    }

    private Options with(String key, Node value) {
        return new Options(written.with(key, value), bounds, given, condition, listener);
    }

    private Options withGiven(Kind kind, Supplier<?> supplier) {
        return new Options(written, bounds, given.with(kind, supplier), condition, listener);
    }

    private Options withShared(Kind kind, Object part) {
        requireNonNull(part);
        return withGiven(kind, () -> part);
    }

    private Options withCondition(@Nullable Predicate<Step> replacement) {
        return new Options(written, bounds, given, replacement, listener);
    }

    /** For one run. */
    Supplier<Method> methods() {
        if (lacksDirection()) {
            throw PLACE.error("the method has no 'direction'. Name one in its text, or pass one to beta or direction");
        }
        return given.methods(method.pipeline());
    }

    private boolean lacksDirection() {
        return !method.hasDirection() && !given.has(Kind.DIRECTION);
    }

    Bounds bounds(int n) {
        return bounds.forSize(n);
    }

    StopRule stopRule() {
        return stop;
    }

    int threadCount() {
        return threads;
    }

    Observer observer() {
        Listener follower = listener;
        return follower == null
                ? Observer.NONE
                : progress -> progress.cancelled = !follower.proceed(new Current(progress));
    }

    @Override
    public String toString() {
        return (lacksDirection()
                        ? YamlWriter.flow(written.find(METHOD).orElse(EMPTY))
                        : given.describe(method.pipeline()))
                + "; stop " + YamlWriter.flow(StopRuleYaml.toYaml(stop)) + bounds;
    }

    private record Current(Progress progress) implements Listener.Iterate {
        @Override
        public long iteration() {
            return progress.iterations;
        }

        @Override
        public double f() {
            return progress.f;
        }

        @Override
        public double gradientNorm() {
            return progress.gradientNorm;
        }

        @Override
        public double[] x() {
            return progress.x.clone();
        }
    }
}
