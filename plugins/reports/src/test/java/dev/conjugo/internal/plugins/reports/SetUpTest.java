package dev.conjugo.internal.plugins.reports;

import static dev.conjugo.internal.plugins.reports.Reports.standard;
import static org.assertj.core.api.Assertions.assertThat;

import dev.conjugo.api.Kind;
import dev.conjugo.internal.audit.MadeUpStudy;
import dev.conjugo.internal.plugins.reports.setup.MachinesText;
import dev.conjugo.internal.plugins.reports.setup.PrintedNames;
import dev.conjugo.internal.plugins.reports.setup.StopRuleText;
import dev.conjugo.internal.plugins.reports.text.FlowText;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SetUpTest {
    @TempDir
    Path folder;

    @Test
    void everyTestAndLimitOfTheStopRuleIsStated() {
        assertThat(StopRuleText.of("{gradient: 0, norm: 2, iterations: 300, cost: 0, cost-per-variable: 50,"
                                + " relative-gradient: 0.01, f-change: 1.0e-4, later: 7,"
                                + " when: {name: formula, formula: \"norm(s) < t\", where: {t: \"1.0e-8\"}}}")
                        .toLatex())
                .isEqualTo("A run counts as solved as soon as $\\lVert g_{k}\\rVert_{2}=0$,"
                        + " $\\lVert g_{k}\\rVert_{2}\\le 0.01\\,\\lVert g_{0}\\rVert_{2}$,"
                        + " $\\lvert f_{k}-f_{k-1}\\rvert \\le 10^{-4}\\,\\lvert f_{k-1}\\rvert$"
                        + " or $\\lVert s_{k-1}\\rVert <t$, where $t=10^{-8}$."
                        + " It fails if it first reaches $300$ iterations or a cost of $50\\,n$, or if it ends in any"
                        + " other way. The stop rule also has later = 7.");
        assertThat(StopRuleText.of("{gradient: auto, norm: inf, when: {name: powell, threshold: 0.2}}")
                        .toLatex())
                .contains(
                        "proves to be a local minimum",
                        "the rule \\emph{powell} holds, with \\emph{threshold} = $0.2$.");
    }

    @Test
    void methodsThatShareAStageShareItsSentence() throws IOException {
        Map<String, String> typed = Map.of(
                "decrease",
                "phi <= phi0 + c*alpha*dphi0",
                "curvature",
                "dphi >= 0.9*dphi0",
                "where",
                "{c: \"0.1\"}",
                "shrink",
                "0.5");
        MadeUpStudy study = new MadeUpStudy("A", "B", "C")
                .using("A", Kind.LINE_SEARCH, "wolfe", Map.of("sigma", "0.1"))
                .using("B", Kind.LINE_SEARCH, "decrease", typed)
                .using("C", Kind.LINE_SEARCH, "wolfe", Map.of("sigma", "0.1"))
                .using("A", Kind.DIRECTION, "formula", Map.of("formula", "{ no formula \\x"))
                .using(
                        "B",
                        Kind.DIRECTION,
                        "formula",
                        Map.of("formula", "-t*g + d", "restart-to", "-t*g", "where", "{t: 2}"))
                .add("p", 2, "1 2 3")
                .write(folder, standard(Map.of()));
        assertThat(study.read("paper/setup.tex"))
                .contains(
                        "\\textbf{A}: \\{ no formula \\textbackslash{}x.",
                        "A and C use the line search \\emph{wolfe}, with $\\sigma =0.1$.",
                        "$d_{k}=-tg_{k}+d_{k-1}$, where $t=2$; at a restart, $d_{k}=-tg_{k}$.",
                        "B uses a line search for a step with",
                        "\\text{ and }\\allowbreak \\varphi^{\\prime}(\\alpha )\\ge 0.9\\varphi^{\\prime}(0)$",
                        "where $c=0.1$.",
                        "It allows for a relative rounding error in $\\varphi$ of up to $10^{-10}$.")
                .doesNotContain("shrink");
    }

    @Test
    void machinesAreNamedAsFarAsTheyWereRecorded() {
        Map<String, String> old =
                Map.of("conjugo", "0.1.0", "java", "17 amd64", "plugin.a", "0.1.0", "plugin.b", "2.0.0");
        Map<String, String> known =
                Map.of("processor", "P", "cores", "8", "memory", "16", "system", "Linux", "threads", "1");
        assertThat(MachinesText.of(List.of(old, old)).toHtml())
                .isEqualTo("The runs were made with Conjugo 0.1.0, the plugin b 2.0.0 and Java 17 (amd64) on a machine"
                        + " that was not recorded.");
        assertThat(MachinesText.of(List.of(known, old)).toHtml())
                .startsWith("The runs were made in 2 settings, whose times may not be comparable: on a machine with 8"
                        + " logical cores (P) and 16 GiB of memory under Linux, each on one thread; with Conjugo");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            ext-bd1 | Extended BD1 | Extended BD1
            dixmaan-d | DIXMAAND | DIXMAAND
            mgh-box-3d | Box three-dimensional (MGH 12) | Box three-dimensional (MGH 12)
            ext-white-holst | White and Holst's cubic valley, in pairs | Extended White and Holst
            booth | Booth's quadratic | Booth
            salt-and-pepper | Image restoration | Salt and Pepper
            """)
    void aProblemIsPrintedUnderItsTitle(String name, String summary, String printed) {
        assertThat(PrintedNames.problem(name, summary)).isEqualTo(printed);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -1 2.0e-5 | (−1, 2.0e-5)
            10*x0~0.1#3 | 10·x₀ ± 0.1 (#3)
            -2*(1 2) | −2·(1, 2)
            standard | standard
            """)
    void aStartIsPrintedAsAVector(String label, String printed) {
        assertThat(PrintedNames.start(label)).isEqualTo(printed);
    }

    @Test
    void parametersAreSplitOutsideQuotesAndBrackets() {
        assertThat(FlowText.parameters("formula=\"max(a, \\\"b=\\\\\\u0009)\", where={t: \"}, \"}, lower=[0, 1]"))
                .containsExactly(
                        Map.entry("formula", "max(a, \"b=\\\t)"),
                        Map.entry("where", "{t: \"}, \"}"),
                        Map.entry("lower", "[0, 1]"));
    }
}
