package dev.conjugo.internal.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.conjugo.api.DirectionRule;
import dev.conjugo.api.Kind;
import dev.conjugo.api.Parameter;
import dev.conjugo.api.Part;
import dev.conjugo.api.Status;
import dev.conjugo.internal.core.pipeline.ConfiguredPart;
import dev.conjugo.internal.core.pipeline.PartReader;
import dev.conjugo.internal.core.pipeline.PipelineReader;
import dev.conjugo.internal.core.plugin.InstalledPart;
import dev.conjugo.internal.core.plugin.Registry;
import dev.conjugo.internal.core.solve.Observer;
import dev.conjugo.internal.core.solve.Outcome;
import dev.conjugo.internal.fixtures.ReferenceDirections;
import dev.conjugo.internal.input.Place;
import dev.conjugo.internal.input.yaml.Node;
import dev.conjugo.internal.input.yaml.YamlReader;
import dev.conjugo.internal.loader.PluginLoader;
import dev.conjugo.internal.study.file.StudyReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The bundled parts, loaded from their jars and run together. */
class BundledPartsIT {
    private static Registry registry;

    @BeforeAll
    static void load(@TempDir Path home) throws IOException {
        registry = PluginLoader.load(List.of(Checkout.install(home)));
    }

    private static Node yaml(String text) {
        return YamlReader.readArgument(text, Place.argument("the test"));
    }

    private static Outcome solve(String method, String problem, String stop, Observer observer) {
        String study = "{methods: {m: %s}, problems: [%s], stop: %s}".formatted(method, problem, stop);
        return new StudyReader(registry).read(yaml(study)).runs().get(0).execute(observer);
    }

    private static Stream<String> plainNames(Kind kind) {
        return registry.parts(kind).stream()
                .map(InstalledPart::part)
                .filter(part -> part.parameters().stream().noneMatch(Parameter::isRequired))
                .map(Part::name);
    }

    @Test
    void everyRuleOfTheReferenceIsInstalledAndMatches() {
        assertThat(ReferenceDirections.rules()).hasSize(36).allSatisfy(rule -> {
            ConfiguredPart choice =
                    new PartReader(registry).read(Kind.DIRECTION, yaml(rule.replaceFirst("(.*)\\{", "{name: $1, ")));
            ReferenceDirections.assertMatches(
                    rule, () -> choice.create(DirectionRule.class).instance());
        });
    }

    @Test
    void everyPresetRunsAndSolvesAQuadratic() {
        assertThat(registry.presetNames().stream().filter(name -> !name.equals(PipelineReader.DEFAULTS)))
                .hasSizeGreaterThan(9)
                .allSatisfy(preset -> assertThat(
                                solve(preset, "booth", "{}", Observer.NONE).progress().x)
                        .as(preset)
                        .containsExactly(new double[] {1, 3}, within(1e-5)));
    }

    @Test
    void underAnExactSearchTheClassicFormulasAreLinearCg() {
        List<double[]> paths = Stream.of("fr", "prp", "hs", "cd", "ls", "dy")
                .map(name -> {
                    DoubleStream.Builder values = DoubleStream.builder();
                    solve(
                            "{direction: " + name + ", line-search: exact}",
                            "{name: sum-squares, sizes: 5}",
                            "{}",
                            at -> values.add(at.f));
                    return values.build().toArray();
                })
                .toList();
        assertThat(paths).allSatisfy(path -> assertThat(path).hasSize(6).containsExactly(paths.get(0), within(1e-10)));
    }

    @Test
    void everyDirectionWithEverySearchEndsTruthfullyAndNoWorseThanItsStart() {
        plainNames(Kind.DIRECTION)
                .forEach(direction -> plainNames(Kind.LINE_SEARCH).forEach(search -> {
                    String method = "{direction: " + direction + ", line-search: " + search + "}";
                    Outcome outcome = solve(method, "{name: rosen, sizes: 2}", "{cost: 3000}", Observer.NONE);
                    assertThat(outcome.status()).as(method).isNotEqualTo(Status.ERROR);
                    assertThat(outcome.progress().f).as(method).isLessThan(24.2);
                    assertThat(outcome.progress().gradientNorm <= 1e-6)
                            .as(method)
                            .isEqualTo(outcome.status() == Status.CONVERGED);
                    assertThat(outcome.progress().valueEvaluations + 2 * outcome.progress().gradientEvaluations)
                            .as(method)
                            .isLessThanOrEqualTo(3000);
                }));
    }

    @Test
    void everyFirstTrialWithEveryRestartSolvesRosenbrock() {
        plainNames(Kind.INITIAL_STEP)
                .forEach(trial -> plainNames(Kind.RESTART).forEach(restart -> {
                    String method = "{direction: prp+, initial-step: " + trial + ", restart: " + restart + "}";
                    assertThat(solve(method, "{name: rosen, sizes: 2}", "{}", Observer.NONE)
                                    .progress()
                                    .x)
                            .as(method)
                            .containsExactly(new double[] {1, 1}, within(1e-4));
                }));
    }
}
