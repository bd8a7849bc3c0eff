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
 * The settings of a minimisation: its method, its stop rule and its bounds. Begin with {@link #defaults}:
 *
 * <pre>{@code
 * Options options = Options.defaults()
 *         .method("cg")
 *         .gradientTolerance(1e-8)
 *         .maxIterations(1000)
 *         .lowerBounds(0);
 * Result result = Conjugo.minimize(objective, start, options);
 * }</pre>
 *
 * <p>Instances are immutable, so each modifier returns a copy, and runs on several threads may share one. A modifier
 * throws {@link IllegalArgumentException} at once if its value is invalid.
 *
 * <p>A method consists of <em>stages</em>: a direction, a first trial, a line search, restart rules and perhaps a
 * preconditioner. {@link #method} chooses them by name. {@link #beta}, {@link #direction}, {@link #initialStep},
 * {@link #lineSearch} and {@link #restart} each replace one with your own object. All runs with these options share
 * that object, so use {@link #stage} for one that keeps state. A {@link dev.conjugo.api.Solver} has its own loop, and
 * takes no stages.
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

    /**
     * Returns the default options: the method {@code auto}, which is L-BFGS, on one thread and without bounds. A run
     * converges when its point passes numerical checks for a local minimum, which is the stop rule
     * {@code gradient: auto}. It gives up when its cost, values + 2·gradients, reaches 200,000 + 100n.
     */
    public static Options defaults() {
        return new Options(EMPTY, BoundPatterns.NONE, GivenParts.NONE, null, null);
    }

    /**
     * Reads options from YAML with any of the keys {@code method}, {@code stop}, {@code threads}, {@code lower} and
     * {@code upper}. The method and the stop rule are written as in a study file. Each of {@code lower} and
     * {@code upper} is a number or a list, in which {@code -inf} and {@code inf} mean no bound.
     *
     * <pre>{@code
     * Options.fromYaml("{method: cg, stop: {gradient: 1e-8}, lower: 0}")
     * }</pre>
     */
    public static Options fromYaml(String yaml) {
        Node.Mapping written =
                YamlReader.readText(yaml, PLACE).mapping("the options").allowing(KEYS, "the options");
        return new Options(written, BoundPatterns.read(written), GivenParts.NONE, null, null);
    }

    /**
     * Chooses the method, written as in a study file. It may be a preset such as {@code cg}, a direction such as
     * {@code hz}, a formula for β, or a YAML map of stages such as <code>{direction: hz, restart: powell}</code>.
     *
     * <p>A stage that you pass as an object replaces the one named here, whichever call comes first. So the map may
     * leave out the direction, but {@code minimize} throws if you then pass none.
     */
    public Options method(String method) {
        return with(METHOD, YamlReader.readArgument(method, PLACE));
    }

    /**
     * Uses the direction −g + βd with your formula, in place of the method's direction. If you name no
     * {@linkplain #method method}, the other stages are the defaults that a study gives to a typed β. Runs share the
     * object.
     *
     * @since 0.2
     */
    public Options beta(BetaFormula beta) {
        return withShared(Kind.DIRECTION, beta);
    }

    /**
     * Uses your combination of the last step's vectors as the direction. The other stages are chosen as for
     * {@link #beta}. Runs share the object.
     *
     * @since 0.2
     */
    public Options direction(DirectionRule direction) {
        return withShared(Kind.DIRECTION, direction);
    }

    /**
     * Uses your rule for the first trial of each line search, in place of the method's. Runs share the object.
     *
     * @since 0.2
     */
    public Options initialStep(InitialStep initialStep) {
        return withShared(Kind.INITIAL_STEP, initialStep);
    }

    /**
     * Uses your line search in place of the method's. Runs share the object.
     *
     * @since 0.2
     */
    public Options lineSearch(LineSearch search) {
        return withShared(Kind.LINE_SEARCH, search);
    }

    /**
     * Uses your restart rule in place of all the method's restart rules. Runs share the object.
     *
     * @since 0.2
     */
    public Options restart(RestartRule rule) {
        return withShared(Kind.RESTART, rule);
    }

    /**
     * Replaces a stage with objects that may keep state, as in {@code stage(LineSearch.class, MySearch::new)}. The
     * supplier is called on the run's thread at the start of each run. Under {@code gradient: auto} it is called again
     * whenever a check rejects the point and the method starts afresh.
     *
     * @param type {@link InitialStep}, {@link LineSearch}, {@link RestartRule} or a {@link dev.conjugo.api.Direction},
     *     such as {@link BetaFormula} or {@link dev.conjugo.api.VectorDirection}
     * @since 0.2
     */
    public <T> Options stage(Class<T> type, Supplier<? extends T> supplier) {
        Kind kind = GivenParts.kindOf(type)
                .orElseThrow(
                        () -> PLACE.error("the type of a stage must be one of Direction, InitialStep, LineSearch and"
                                + " RestartRule, not " + type.getName()));
        return withGiven(kind, supplier);
    }

    /**
     * Ends a run as converged as soon as the gradient's norm is at most the tolerance. This replaces the default checks
     * for a local minimum. The norm is ‖g‖∞, the largest absolute entry, unless {@link #fromYaml} chose another. With a
     * tolerance of 0, only an exactly zero gradient meets the test.
     */
    public Options gradientTolerance(double tolerance) {
        return withStop("gradient", tolerance);
    }

    /**
     * Adds a test that ends a run as converged when the gradient's norm is at most this fraction of its norm at the
     * start.
     *
     * @since 0.2
     */
    public Options relativeGradientTolerance(double fraction) {
        return withStop("relative-gradient", fraction);
    }

    /**
     * Adds a test that ends a run when a step changes f by at most this fraction of the previous |f|. The run is then
     * {@linkplain Result#solved solved}, with the status {@link dev.conjugo.api.Status#F_CHANGE}, although its gradient
     * may be large. A study calls this test {@code f-change}. It cannot be used with a {@link dev.conjugo.api.Solver}.
     *
     * @since 0.2
     */
    public Options functionTolerance(double fraction) {
        return withStop("f-change", fraction);
    }

    /**
     * Adds a test that ends a run when a typed condition, such as {@code norm(s) < 1e-8}, holds after a step. The run
     * is then {@linkplain Result#solved solved}, with the status {@link dev.conjugo.api.Status#CONDITION_MET}. The
     * condition is written as a typed restart rule is, and replaces any earlier one. It cannot be used with a
     * {@link dev.conjugo.api.Solver}.
     *
     * @since 0.2
     */
    public Options stopWhen(String condition) {
        return withStop("when", YamlReader.readArgument(condition, PLACE)).withCondition(null);
    }

    /**
     * Adds the same test as {@link #stopWhen(String)}, with the condition in Java. The step that it receives is in the
     * problem's own units, without scaling or a preconditioner. Runs share the object.
     *
     * @since 0.2
     */
    public Options stopWhen(Predicate<Step> condition) {
        return withCondition(requireNonNull(condition));
    }

    /** Limits the number of steps. Setting any of the three limits removes the default limit on the cost. */
    public Options maxIterations(long iterations) {
        return withStop("iterations", Math.min(iterations, StopRuleYaml.LARGEST_COUNT));
    }

    /** Limits the number of evaluations of f, and removes the default limit on the cost. */
    public Options maxEvaluations(long values) {
        return withStop("evaluations", Math.min(values, StopRuleYaml.LARGEST_COUNT));
    }

    /**
     * Limits the elapsed time, and removes the default limit on the cost. The time is checked before each evaluation,
     * so an evaluation that is under way is not interrupted.
     */
    public Options timeLimit(Duration limit) {
        return withStop("seconds", limit.getSeconds() + limit.getNano() / 1e9);
    }

    /**
     * Sets the lower bounds on the variables, in place of any earlier ones. Give one number for all variables, one for
     * each, or a pattern whose length divides n. An entry of −∞ means no bound, and an empty array means none at all.
     * The array is copied.
     *
     * <p>A variable whose two bounds are equal is fixed. A run moves its start within the bounds, and never calls the
     * objective outside them.
     *
     * @throws IllegalArgumentException if a bound is NaN or above its upper bound, or the method is a solver that does
     *     not accept bounds
     * @since 0.2
     */
    public Options lowerBounds(double... lower) {
        return new Options(written, bounds.withLower(lower), given, condition, listener);
    }

    /**
     * Sets the upper bounds on the variables, in the same form as {@link #lowerBounds}. An entry of ∞ means no bound.
     *
     * @since 0.2
     */
    public Options upperBounds(double... upper) {
        return new Options(written, bounds.withUpper(upper), given, condition, listener);
    }

    /**
     * Sets the number of threads for the engine's arithmetic on long vectors. The objective is still called on one
     * thread, and the results are identical for any count.
     */
    public Options threads(int count) {
        return with(THREADS, YamlWriter.toNode(count));
    }

    /** Uses your preconditioner in place of the method's. Each run calls the supplier once for an instance. */
    public Options preconditioner(Supplier<? extends Preconditioner> supplier) {
        return withGiven(Kind.PRECONDITIONER, supplier);
    }

    /** Sets the listener that observes each step, in place of any earlier one. Runs share the object. */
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
