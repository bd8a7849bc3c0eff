package dev.conjugo.internal.dist;

import static org.assertj.core.api.Assertions.assertThat;

import dev.conjugo.api.Kind;
import dev.conjugo.api.Objective;
import dev.conjugo.api.Part;
import dev.conjugo.api.Problem;
import dev.conjugo.api.Sizes;
import dev.conjugo.api.SplitObjective;
import dev.conjugo.api.Status;
import dev.conjugo.internal.audit.Subject;
import dev.conjugo.internal.core.pipeline.Pipeline;
import dev.conjugo.internal.core.pipeline.PipelineReader;
import dev.conjugo.internal.core.plugin.InstalledPart;
import dev.conjugo.internal.core.plugin.Registry;
import dev.conjugo.internal.core.solve.Minimizer;
import dev.conjugo.internal.core.solve.Observer;
import dev.conjugo.internal.core.solve.Outcome;
import dev.conjugo.internal.core.solve.StopRule;
import dev.conjugo.internal.core.solve.Task;
import dev.conjugo.internal.input.Place;
import dev.conjugo.internal.input.yaml.YamlReader;
import dev.conjugo.internal.loader.PluginLoader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.BeforeContainer;

/** Every direction with every line search, on objectives made to trip them. */
class HostileObjectivesIT {
    private static final int BUDGET = 600;
    private static final List<Pipeline> METHODS = new ArrayList<>();

    /** A bumpy bowl at some scale, with one vice. Its answers depend on x alone. */
    private static final class Hostile implements Problem, SplitObjective {
        final double[] start;
        final double height;
        final double width;
        final double offset;
        final int vice;
        final boolean split;
        long cost;

        Hostile(long seed) {
            Random random = new Random(seed);
            vice = random.nextInt(9);
            split = random.nextBoolean();
            height = Math.pow(10, vice == 0 ? random.nextInt(-150, 150) : random.nextInt(-6, 9));
            width = Math.pow(10, vice == 1 ? random.nextInt(-100, 100) : random.nextInt(-3, 4));
            offset = random.nextInt(4) == 0 ? 1e12 * height : 0;
            start = random.doubles(random.nextInt(1, 6), 1, 3)
                    .map(entry -> entry * width)
                    .toArray();
        }

        double compute(double[] x, double[] g) {
            assertThat(Arrays.stream(x)).allMatch(Double::isFinite);
            double luck = Arrays.equals(x, start) ? 0.9 : new SplittableRandom(Arrays.hashCode(x)).nextDouble();
            double f = 0;
            for (int i = 0; i < x.length; i++) {
                double u = x[i] / width;
                f += vice == 2
                        ? Math.tanh(3 * u * u)
                        : vice == 3 ? Math.abs(u) : vice == 4 ? u * u * u : (i + 1) * u * u + Math.sin(3 * u);
                g[i] = height
                        / width
                        * (vice == 2
                                ? 6 * u / Math.pow(Math.cosh(3 * u * u), 2)
                                : vice == 3
                                        ? Math.signum(u)
                                        : vice == 4 ? 3 * u * u : 2 * (i + 1) * u + 3 * Math.cos(3 * u));
            }
            g[0] = vice == 5 && luck < 0.3 ? Double.NaN : g[0];
            boolean outside = (vice == 6 && x[0] < width / 2) || (vice == 7 && luck < 0.3);
            return outside
                    ? (luck < 0.15 ? Double.NEGATIVE_INFINITY : Double.NaN)
                    : offset + height * (f + (vice == 8 ? 1e-3 * luck : 0));
        }

        @Override
        public double value(double[] x) {
            cost += 1;
            return compute(x, new double[x.length]);
        }

        @Override
        public void gradient(double[] x, double[] g) {
            cost += 2;
            compute(x, g);
        }

        @Override
        public Sizes sizes() {
            return Sizes.exactly(start.length);
        }

        @Override
        public double[] start(int n) {
            return start;
        }

        @Override
        public Objective objective(int n) {
            // A new objective, which lacks this one's value-only path.
            return split ? this : (x, g) -> valueAndGradient(x, g);
        }
    }

    @BeforeContainer
    static void cross() {
        Registry registry = PluginLoader.load(List.of(Checkout.ROOT.resolve("plugins")));
        Stream<String> crossed = plain(registry, Kind.DIRECTION)
                .flatMap(direction -> plain(registry, Kind.LINE_SEARCH)
                        .map(search -> "{direction: " + direction + ", line-search: " + search + "}"));
        Stream<String> whole = Stream.concat(
                registry.presetNames().stream().filter(name -> !name.equals(PipelineReader.DEFAULTS)),
                plain(registry, Kind.SOLVER));
        PipelineReader reader = new PipelineReader(registry, Optional.empty());
        Stream.concat(crossed, whole)
                .forEach(method ->
                        METHODS.add(reader.read(YamlReader.readArgument(method, Place.argument("the test")))));
        assertThat(METHODS).hasSizeGreaterThan(350);
    }

    private static Stream<String> plain(Registry registry, Kind kind) {
        return registry.parts(kind).stream()
                .map(InstalledPart::part)
                .filter(part -> Subject.byDefault(part).isPresent())
                .map(Part::name);
    }

    @Property(seed = "1", tries = 150, shrinking = ShrinkingMode.OFF)
    void everyEndingIsTrue(@ForAll long seed) {
        for (Pipeline method : METHODS) {
            Hostile problem = new Hostile(seed * 0x9e3779b97f4a7c15L);
            double tolerance = 1e-7 * problem.height / problem.width;
            StopRule stop = StopRule.of(tolerance, StopRule.NO_LIMIT, BUDGET, 0);
            Outcome outcome = Minimizer.minimize(
                    method::create, Task.of(problem, "p", problem.start.length), stop, Observer.NONE, 1);
            Supplier<String> what = () -> method.describe() + " on vice " + problem.vice + ": " + outcome;
            assertThat(outcome.status()).as(what).isNotEqualTo(Status.ERROR);
            assertThat(problem.cost)
                    .as(what)
                    .isEqualTo(outcome.progress().valueEvaluations + 2 * outcome.progress().gradientEvaluations)
                    .isLessThanOrEqualTo(BUDGET);
            double[] g = new double[problem.start.length];
            double first = problem.compute(problem.start, g);
            double f = problem.compute(outcome.progress().x, g);
            assertThat(outcome.progress().f).as(what).isEqualTo(f).isFinite();
            assertThat(Arrays.stream(g).allMatch(entry -> Math.abs(entry) <= tolerance))
                    .as(what)
                    .isEqualTo(outcome.status() == Status.CONVERGED);
            assertThat(outcome.status() == Status.CONVERGED || f <= first)
                    .as(what)
                    .isTrue();
        }
    }
}
