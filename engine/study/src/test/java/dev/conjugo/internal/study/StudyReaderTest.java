package dev.conjugo.internal.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.conjugo.internal.core.solve.Observer;
import dev.conjugo.internal.input.InputException;
import dev.conjugo.internal.input.yaml.Node;
import dev.conjugo.internal.study.file.Overrides;
import dev.conjugo.internal.study.file.StudyReader;
import dev.conjugo.internal.study.file.StudyWriter;
import dev.conjugo.internal.study.plan.Run;
import dev.conjugo.internal.study.plan.Study;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudyReaderTest {
    private static String written(Study study) {
        return StudyWriter.toYaml(StudyWriter.spellOut(study));
    }

    private static List<String> cases(String problems) {
        return Fixture.study("methods: [hs]\n" + problems).runs().stream()
                .map(run -> run.testCase().label() + "/" + run.testCase().n() + "/"
                        + run.testCase().start().label())
                .toList();
    }

    @Test
    void aStageComesFromTheMethodThenItsPresetThenTheStudyThenTheInstallation() {
        Study study = Fixture.study("""
                defaults: {line-search: {name: tuned, t: 2}, restart: never}
                methods:
                  1.10: STIEFEL
                  preset: sequel
                  own: {preset: sequel, restart: off, line-search: secant, safeguard: no}
                  short: {constant: "0.5", restart: [always, never]}
                  foreign: idle
                problems: [plane]
                """);
        assertThat(study.methods().entrySet().stream()
                        .map(method -> method.getKey() + "=" + method.getValue().describe()))
                .containsExactly(
                        "1.10=direction hs; initial-step previous; line-search tuned(t=2); restart never",
                        "preset=direction hs; initial-step previous; line-search tuned(t=2); restart always",
                        "own=direction hs; initial-step previous; line-search secant; restart none; safeguard off",
                        "short=direction constant(0.5); initial-step previous; line-search tuned(t=2); restart always or never",
                        "foreign=solver idle");
    }

    @Test
    void accelerationIsAStageThatYieldsToAParameterOfItsName() {
        Study study = Fixture.study("""
                defaults: {accelerate: true}
                methods:
                  beside: {name: dl, accelerate: off}
                  swept: {direction: hs, grid: {accelerate: [no, yes]}}
                  own: {name: hasty, accelerate: 2}
                  own-swept: {direction: hasty, accelerate: no, grid: {accelerate: [3]}}
                problems: [plane]
                """);
        assertThat(study.methods().values())
                .extracting(method -> method.describe().replaceFirst("; initial.*none", ""))
                .containsExactly(
                        "direction dl(t=0.1)",
                        "direction hs",
                        "direction hs; accelerated",
                        "direction hasty(accelerate=2); accelerated",
                        "direction hasty(accelerate=3)");
        assertThat(study.methods().get("beside").toYaml()).doesNotContainKey("accelerate");
        assertThatThrownBy(() -> Fixture.study("{methods: {m: {solver: idle, accelerate: true}}, problems: plane}"))
                .hasMessageContaining("takes no 'accelerate'");
    }

    @Test
    void aWrittenStudyOutlivesTheReportWhoseOptionsItHolds() {
        String study = "{methods: hs, problems: plane, report: {title: T, gone: 1}%s}";
        assertThat(Fixture.study(study.formatted(", versions: {}"))
                        .reports()
                        .get(0)
                        .arguments())
                .isEqualTo(Map.of("title", "T"));
        assertThatThrownBy(() -> Fixture.study(study.formatted(""))).hasMessageContaining("unknown key 'gone'");
        Node mistyped = Overrides.apply(Fixture.yaml(study.formatted(", versions: {}")), "report.titel=U");
        assertThatThrownBy(() -> new StudyReader(Fixture.REGISTRY).read(mistyped))
                .hasMessageContaining("unknown key 'titel'");
    }

    @Test
    void aKeyMayEndInANoBreakSpace() {
        assertThat(cases("problems\u00a0: plane")).containsExactly("plane/2/standard");
    }

    @Test
    void aRefusedSizeNamesTheNearestOnEitherSide() {
        assertThatThrownBy(() -> cases("problems: {name: quads, sizes: 7}"))
                .hasMessageEndingWith("nearest valid size is 8");
        assertThatThrownBy(() -> cases("problems: {name: quads, sizes: 6}"))
                .hasMessageEndingWith("nearest valid size is 4");
    }

    @Test
    void sizesApplyToProblemsThatScaleAndSetNone() {
        assertThat(cases("problems: [{suite: small}, {name: pairs, sizes: 8}]\nsizes: [4, 6]"))
                .containsExactly("pairs/4/standard", "pairs/6/standard", "plane/2/standard", "pairs/8/standard");
        assertThat(cases("problems: pairs")).containsExactly("pairs/1000/standard");
        assertThat(cases("problems: [{folder: x, sizes: [5]}]")).containsExactly("A/3/standard", "B/5/standard");
    }

    @Test
    void startsAreNamedByTheirPatternOrOrdinal() {
        assertThat(
                        cases(
                                "problems: [{name: pairs, sizes: 6, label: p, starts: [standard, [2, -0.5], [0.123456789, 0.123456789, 0.123456789, 0.123456789]]}]"))
                .containsExactly("p/6/standard", "p/6/2 -0.5", "p/6/#3");
        Run run = Fixture.study(
                        "{methods: hs, problems: {name: pairs, sizes: 4, start: [3, 0, 1]}, stop: {iterations: 0}}")
                .runs()
                .get(0);
        assertThat(run.execute(Observer.NONE).progress().x).containsExactly(3, 0, 1, 3);
    }

    @Test
    void pathsAreRelativeToTheStudy() {
        Study study = Fixture.study("{methods: hs, problems: {folder: ../data}}");
        assertThat(study.problems().get(0).configured().arguments())
                .containsEntry("folder", Path.of("/data").toAbsolutePath());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{} | {gradient: 1.0e-6, norm: inf, cost: 200000, cost-per-variable: 100}",
                "{gradient: 0, norm: 2} | {gradient: 0, norm: 2, cost: 200000, cost-per-variable: 100}",
                "{iterations: 1e6} | {gradient: 1.0e-6, norm: inf, iterations: 1000000}",
                "{cost: 50} | {gradient: 1.0e-6, norm: inf, cost: 50, cost-per-variable: 0}",
                "{cost-per-variable: 20} | {gradient: 1.0e-6, norm: inf, cost: 0, cost-per-variable: 20}"
            })
    void aLimitReplacesTheDefaultBudget(String stop, String spelt) {
        assertThat(written(Fixture.study("{methods: hs, problems: plane, stop: " + stop + "}")))
                .contains("stop: " + spelt + "\n");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "methods: hs~problems: plane~stpo: {} | 3 | Did you mean 'stop'?",
                "methods: [hs,~ sequle]~problems: plane | 2 | Did you mean 'sequel'?",
                "methods:~ a: {direction: hs, linesearch: secant}~problems: plane | 2 | Did you mean 'line-search'?",
                "methods:~ a:~  direction: {name: dl, tt: 1}~problems: plane | 3 | Did you mean 't'?",
                "methods:~ a:~  direction:~   name: dl~   t: -1~problems: plane | 5 | t must satisfy t ≥ 0",
                "methods:~ a: {direction: {dl: 1}}~problems: plane | 2 | as in {name: dl, …}",
                "methods:~ a: {direction: {t: 1}}~problems: plane | 2 | as in {name: …, t: …}",
                "methods:~ a: {direction: constant}~problems: plane | 2 | : the direction's constant is required",
                "methods:~ a: {restart: never}~problems: plane | 2 | has no 'direction'",
                "methods:~ a: {solver: idle, restart: never}~problems: plane | 2 | a solver is a whole method",
                "methods: circle~problems: plane | 1 | builds on itself",
                "methods: [hs, hs]~problems: plane | 1 | listed twice",
                "methods: []~problems: plane | 1 | 'methods' is empty",
                "methods: paper~problems: plane~defaults: {restart: nevre} | 3 | Did you mean 'never'?",
                "methods: hs | 1 | has no 'problems'",
                "methods: hs~problems: plnae | 2 | Did you mean 'plane'?",
                "methods: hs~problems: small | 2 | Write {suite: small}",
                "methods: hs~problems: {suite: smal} | 2 | Did you mean 'small'?",
                "methods: hs~problems: {suit: small} | 2 | Did you mean 'suite'?",
                "methods: hs~problems: {name: pairs, size: 4} | 2 | Did you mean 'sizes'?",
                "methods: hs~problems: pairs~sizes: [4,~ 5] | 4 | pairs needs n a multiple of 2, not n = 5",
                "methods: hs~problems: {name: plane, sizes: 4} | 2 | plane needs n = 2",
                "methods: hs~problems: pairs~sizes: 2e9 | 3 | Set -Xmx",
                "methods: hs~problems: pairs~sizes: 2.5 | 3 | whole number",
                "methods: hs~problems: {name: plane, starts: [1, 2]} | 2 | a list of patterns",
                "methods: hs~problems: {name: plane, start: [1, 2, 3]} | 2 | has 3 entries",
                "methods: hs~problems:~ - plane~ - {suite: small} | 4 | repeats a case from s.yaml:3",
                "methods: hs~problems: plane~stop: {gradeint: 1} | 3 | Did you mean 'gradient'?",
                "methods: hs~problems: plane~stop: {norm: 1} | 3 | 'inf' or 2",
                "methods: hs~problems: plane~report: {titel: x} | 3 | Did you mean 'title'?",
                "future: 1~format: 3 | 2 | Use a newer Conjugo"
            })
    void aMistakeNamesItsLineAndCause(String yaml, int line, String cause) {
        assertThatThrownBy(() -> Fixture.study(yaml.replace('~', '\n')))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("s.yaml:" + line + ": ")
                .hasMessageContaining(cause);
    }

    @Test
    void overridesReachIntoMapsListsAndBareNames() {
        Node root = Fixture.yaml("{methods: {a: {direction: dl}}, problems: [plane, pairs]}");
        for (String assignment : List.of("stop.iterations=7", "methods.a.direction.t=3", "problems.2.sizes=[4, 6]")) {
            root = Overrides.apply(root, assignment);
        }
        assertThat(written(new StudyReader(Fixture.REGISTRY).read(root)))
                .contains("iterations: 7", "{name: dl, t: 3}", "{name: pairs, sizes: [4, 6]");
    }

    @Test
    void theWrittenStudyDefinesTheSameRuns() {
        Study study = Fixture.study("""
                methods: {"a: \\"b\\"": paper, no: {constant: "x # y"}, c: idle}
                problems:
                  - {suite: small, label: "=1+1", starts: [[0.1], standard]}
                  - {folder: data}
                sizes: [4]
                stop: {gradient: 1.0e-300, seconds: 0.5}
                report: {title: Mine}
                """);
        Study again = Fixture.study(written(study));
        assertThat(again.runs().stream().map(Run::id))
                .doesNotHaveDuplicates()
                .hasSize(18)
                .isEqualTo(study.runs().stream().map(Run::id).toList());
        assertThat(written(again)).isEqualTo(written(study)).contains("plugin.fixture: \"1.2.3\"");
    }

    @Test
    void aRunsIdDependsOnItsDefinitionAndNothingElse() {
        Function<String, String> id = text -> Fixture.study(text).runs().get(0).id();
        String base = id.apply("{methods: {m: dl}, problems: plane}");
        assertThat(id.apply("{methods: {m: {direction: {name: DL, t: 0.1}}, other: hs}, problems: [plane, pairs]}"))
                .isEqualTo(base);
        assertThat(Stream.of(
                                "{methods: {m: {direction: {name: dl, t: 0.2}}}, problems: plane}",
                                "{methods: {m: dl}, problems: {name: plane, start: 1}}",
                                "{methods: {m: dl}, problems: plane, stop: {norm: 2}}")
                        .map(id))
                .doesNotHaveDuplicates()
                .doesNotContain(base);
    }

    @Test
    void anOverrideFindsTheLabelInItsOwnLetterCase() {
        Node root = Overrides.apply(
                Fixture.yaml("{methods: {a: {direction: hs}, A: {direction: dl}}, problems: plane}"),
                "methods.A.restart=always");
        assertThat(new StudyReader(Fixture.REGISTRY)
                        .read(root)
                        .methods()
                        .get("A")
                        .describe())
                .contains("direction dl", "restart always");
    }
}
