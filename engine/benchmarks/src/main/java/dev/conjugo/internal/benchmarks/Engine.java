package dev.conjugo.internal.benchmarks;

import static java.util.Objects.requireNonNull;

import dev.conjugo.api.Kind;
import dev.conjugo.api.Problem;
import dev.conjugo.api.ProblemSet;
import dev.conjugo.internal.core.pipeline.PartReader;
import dev.conjugo.internal.core.pipeline.Pipeline;
import dev.conjugo.internal.core.pipeline.PipelineReader;
import dev.conjugo.internal.core.plugin.Registry;
import dev.conjugo.internal.core.solve.Minimizer;
import dev.conjugo.internal.core.solve.Observer;
import dev.conjugo.internal.core.solve.Outcome;
import dev.conjugo.internal.core.solve.StopRule;
import dev.conjugo.internal.core.solve.Task;
import dev.conjugo.internal.input.InputException;
import dev.conjugo.internal.input.Place;
import dev.conjugo.internal.input.yaml.Node;
import dev.conjugo.internal.input.yaml.YamlReader;
import dev.conjugo.internal.kernel.Simd;
import dev.conjugo.internal.loader.PluginLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The engine with the checkout's real plugin jars. */
final class Engine {
    static final int ITERATIONS = 200;

    private static final StopRule FIXED_LENGTH = StopRule.of(0, ITERATIONS, StopRule.NO_LIMIT, 0);
    private static final List<String> OTHER_METHODS = List.of(
            "bayati-sharif",
            "sah-2",
            "tm",
            "chilmeran-najm",
            "{direction: prp+, line-search: more-thuente, initial-step: slope-ratio, restart: [angle, quadratic-turn]}",
            "{direction: dk, line-search: goldstein, initial-step: previous}");

    private final Registry registry = installedPlugins();

    Engine() {
        if (!Simd.describe().startsWith("on")) {
            throw new IllegalStateException("SIMD is " + Simd.describe());
        }
    }

    static Registry installedPlugins() {
        Registry installed = PluginLoader.load(List.of(Path.of("plugins")));
        if (installed.suites().isEmpty()) {
            throw new InputException(
                    "the folder 'plugins' holds no problems here. Build the checkout, and run this from its top folder");
        }
        return installed;
    }

    Pipeline pipeline(String method) {
        return new PipelineReader(registry, Optional.empty()).read(yaml(method));
    }

    Problem problem(String problem) {
        return new PartReader(registry)
                .read(Kind.PROBLEM, yaml(problem))
                .create(ProblemSet.class)
                .instance()
                .problems()
                .get(0);
    }

    String formula(Kind kind, String name) {
        return registry.find(kind, name).orElseThrow().part().formula();
    }

    List<String> scalableProblems(String suite) {
        return requireNonNull(registry.suites().get(suite)).stream()
                .map(installed -> installed.part().name())
                .filter(name -> !problem(name).sizes().isFixed())
                .toList();
    }

    static Outcome run(Pipeline pipeline, Problem problem, int n, Observer observer) {
        return Minimizer.minimize(pipeline::create, Task.of(problem, "problem", n), FIXED_LENGTH, observer, 1);
    }

    static Outcome run(Pipeline pipeline, Problem problem, int n, StopRule stop, int threads) {
        return Minimizer.minimize(pipeline::create, Task.of(problem, "problem", n), stop, Observer.NONE, threads);
    }

    /** Lets the JIT see many classes at each of the engine's calls, as it does in a study. */
    void runOtherPlugins() {
        for (String problem : List.of("ext-rosenbrock", "ext-powell", "wolfe", "dixon-price")) {
            for (String method : OTHER_METHODS) {
                for (int repeat = 0; repeat < 10; repeat++) {
                    run(pipeline(method), problem(problem), 400, Observer.NONE);
                }
            }
        }
    }

    private static Node yaml(String text) {
        return YamlReader.readArgument(text, Place.argument("the benchmark"));
    }
}
