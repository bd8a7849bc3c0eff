package dev.conjugo.internal.dist;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.conjugo.api.Kind;
import dev.conjugo.api.Parameter;
import dev.conjugo.api.Part;
import dev.conjugo.api.Problem;
import dev.conjugo.internal.core.plugin.InstalledPart;
import dev.conjugo.internal.core.plugin.Origin;
import dev.conjugo.internal.core.plugin.Preset;
import dev.conjugo.internal.core.plugin.Registry;
import dev.conjugo.internal.input.yaml.YamlWriter;
import dev.conjugo.internal.loader.PluginLoader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manual's two reference pages come from the parts' declarations. {@code -Ddocs.update} rewrites them. */
class ReferencePagesIT {
    private static final String GENERATED = "<!-- Generated from the declarations by: mvn verify -Ddocs.update -->\n\n";

    private static final Map<String, String> SUITES = Map.of("classic", """
            These are well-known functions, such as Rosenbrock's, Powell's and Wood's. Many are made to scale by repeating a small
            function over blocks of variables. They are written in Java.
            """, "andrei", """
            These come from N. Andrei's "An Unconstrained Optimization Test Functions Collection" (2008) and his CG codes. They were
            checked against public implementations of that collection and against [CUTEst](glossary.md#cutest), but not against his
            Fortran. Where CUTEst has a problem of the same name, this is Andrei's version, which often differs from CUTEst's.
            """, "dixmaan", """
            This is Dixon and Maany's family of twelve problems, with the four that Lukšan, Matonoha and Vlček added. Four of the sixteen
            are also in the suite `andrei`. The names of the others have a hyphen, as in `dixmaan-d`. You may also write that as DIXMAAND,
            unless Conjugo finds a [SIF file](cutest.md) of that name.
            """, "mgh", """
            These are the 35 sums of squares of J. J. Moré, B. S. Garbow and K. E. Hillstrom, "Testing Unconstrained Optimization
            Software", ACM Transactions on Mathematical Software 7 (1981). Those of variable size take a small n, as in the paper, unless
            a study sets `sizes`. Where the paper leaves the number of terms open, the parameter `m` sets it, as in
            `{name: mgh-gulf, m: 10}`. In a problem with data, m is the number of rows.

            The definitions were checked against public implementations, against CUTEst, and against the minimum values that those quote
            from the paper. They were not checked against the paper itself.
            """);

    private static Registry registry;

    private final StringBuilder page = new StringBuilder(GENERATED);

    @BeforeAll
    static void load(@TempDir Path home) throws IOException {
        registry = PluginLoader.load(List.of(Checkout.install(home)));
    }

    @Test
    void methods() throws IOException {
        page.append("""
                # Methods

                This page lists every built-in [part](glossary.md#part) from which a method is put together, with its formula, parameters
                and source. `conjugo describe NAME` prints the same entry in a terminal.

                A method takes one part for each stage of an iteration. In a [study](studies.md), you write a part as its name, or as a map
                with its name and parameters. A stage that you leave out comes from the study's `defaults`, or else from the preset
                [`defaults`](#defaults).

                ```yaml
                methods:
                  PRP+: prp+
                  DL: {direction: {name: dl, t: 0.5}, line-search: {name: strong-wolfe, sigma: 0.1}, restart: powell}
                problems: [ext-rosenbrock]
                ```

                | Section | Key in a study | What it decides |
                |---|---|---|
                | [Presets](#presets) | `preset` | All stages at once |
                | [Directions](#directions) | `direction` | β, or the whole search direction |
                | [Line searches](#line-searches) | `line-search` | The step length |
                | [First trials](#first-trials) | `initial-step` | The step length that the line search tries first |
                | [Restart rules](#restart-rules) | `restart` | When the previous direction is discarded |
                | [Preconditioners](#preconditioners) | `preconditioner` | How the variables are scaled |
                | [Solvers](#solvers) | `solver` | Another library's optimiser, in place of all stages |

                Most formulas are written in Conjugo's [formula language](formulas.md), with these symbols:

                | Symbol | Meaning, after a step |
                |---|---|
                | `g`, `gp` | The gradient at the new point, and at the previous one |
                | `f`, `fp` | The function's value at the new point, and at the previous one |
                | `d`, `alpha` or α, `s` | The direction that was searched, the step length, and the step s = αd |
                | `y` | The change in the gradient, g − gp |
                | `dnew` | The next direction |
                | `k`, `n` | The number of steps taken, and the number of variables |
                | `dot(u, v)` or u·v, `norm(u)` | The inner product, and the Euclidean norm |
                | `prev(e, first)` | The value of e in the previous iteration, or `first` if there was none |

                The notes under an entry say where its paper has a misprint or leaves something open, and what Conjugo does there. They also
                say if a formula has not been checked against its original paper. Check such a formula yourself before you publish results.
                """);
        heading("Presets", registry.presets().stream().map(Preset::name), """
                A preset is a complete method with a name, often as a paper ran it. Use one by its name, as in `methods: [cg]`, or change
                some of its stages, as in `{preset: cg, restart: powell}`. Where a preset and a direction share a name, the bare name means
                the preset, and `direction:NAME` means the direction alone.
                """);
        for (Preset preset : registry.presets()) {
            entry(
                    preset.name(),
                    preset.summary(),
                    YamlWriter.flow(preset.pipeline()),
                    preset.citation(),
                    preset.origin());
            bullets(preset.notes().stream().map(ReferencePagesIT::text));
        }
        section("Directions", Kind.DIRECTION, """
                A direction rule computes the next search direction. If its formula gives a number, that is β, and the direction is
                −g + βd. If it gives a vector, that is the direction itself. Write `direction: hz`, or `direction: {name: dl, t: 0.5}` to set
                a parameter. Capitals such as FR, PRP, HS and DY stand for the β of the entry with that name.
                """);
        section("Line searches", Kind.LINE_SEARCH, """
                A line search chooses the step length α along the direction d. Each formula gives the conditions that the step meets, where
                φ(α) = f(x + αd). The term ε|φ(0)| keeps rounding errors in f from failing a search near the minimum, and `rounding: 0`
                removes it. Write, for example, `line-search: {name: strong-wolfe, sigma: 0.1}`.
                """);
        section("First trials", Kind.INITIAL_STEP, """
                The first trial is the step length that a line search tries first. A good one saves evaluations, and under loose
                conditions it often becomes the step. Write, for example, `initial-step: slope-ratio`.
                """);
        section("Restart rules", Kind.RESTART, """
                When a restart rule's condition holds, the method discards its previous direction and searches along −g, unless the
                direction's entry says otherwise. Write `restart: powell`, or `restart: [powell, every-n]` to restart when either holds.
                """);
        section("Preconditioners", Kind.PRECONDITIONER, """
                A preconditioner is a matrix P that approximates the inverse Hessian, up to a factor. The method then works as if the
                variables had been rescaled, and its steepest descent direction is −Pg. Write, for example, `preconditioner: learned-diagonal`.
                """);
        section("Solvers", Kind.SOLVER, """
                A solver of this kind is a whole optimiser with its own iteration, so none of the stages above applies to it. Conjugo counts
                its evaluations and applies the stop rule, so a study can compare it with other methods. Write `solver: commons-math`. For
                Conjugo's own solvers, see the presets [`auto`](#auto), [`frugal`](#frugal) and [`cg`](#cg).
                """);
        assertCurrent("methods.md");
    }

    @Test
    void problems() throws IOException {
        page.append("""
                # Problems

                This page lists the built-in test problems, with their formulas and the numbers of variables n that they allow. They are
                grouped into [suites](glossary.md#suite). A [study](studies.md) can name single problems, whole suites, or both:

                ```yaml
                methods: [prp+, hz]
                problems:
                  - {suite: classic}
                  - {name: raydan-1, sizes: [100, 1000]}
                sizes: [120, 1200]    # for the problems that set no sizes and whose n is not fixed
                ```

                `conjugo solve NAME` minimises one problem. `conjugo describe NAME` prints its formula, its standard starting point and,
                where that is known, its minimum value.

                | Suite | Problems |
                |---|---|
                """);
        registry.suites()
                .forEach((suite, members) ->
                        page.append("| [`%1$s`](#the-suite-%1$s) | %2$s |\n".formatted(suite, members.size())));
        page.append("""

                Each section has a table of its problems, and then their formulas in Conjugo's [formula language](formulas.md). There, x is
                indexed from 1, and the upper limit of a sum, such as n/3, is rounded down. The values and gradients are tested against
                references computed to 50 digits.

                You can also minimise [a formula of your own](formulas.md), [a model of your data](data.md), [a problem from CUTEst](cutest.md),
                or the two [applications](applications.md), image restoration and sparse recovery.
                """);
        registry.suites().forEach((suite, members) -> {
            assertThat(SUITES).as("the suites that have an introduction").containsKey(suite);
            page.append("\n## The suite `%s`\n\n%s\n".formatted(suite, SUITES.get(suite)))
                    .append("| Problem | Also called | Sizes | Notes |\n|---|---|---|---|\n");
            for (InstalledPart member : members) {
                Part<?> part = member.part();
                page.append("| `%s` | %s | %s | %s |\n"
                        .formatted(
                                part.name(),
                                code(part.aliases()),
                                sizes(problem(member)),
                                text(Stream.concat(
                                                part.notes().stream(),
                                                part.parameters().stream().map(ReferencePagesIT::standard))
                                        .collect(joining(" ")))));
            }
            page.append("\n```\n");
            members.forEach(member -> page.append(member.part().name())
                    .append(": ")
                    .append(member.part().formula())
                    .append(problem(member).notes().stream()
                            .map(note -> "\n    " + note)
                            .collect(joining()))
                    .append('\n'));
            page.append("```\n");
        });
        assertCurrent("problems.md");
    }

    private static Problem problem(InstalledPart member) {
        return (Problem) member.part().create(Map.of());
    }

    private static String sizes(Problem problem) {
        return problem.sizes()
                + problem.defaultSize().stream()
                        .mapToObj(n -> ", by default " + n)
                        .collect(joining());
    }

    private static String standard(Parameter<?> parameter) {
        return parameter
                .defaultValue()
                .map(value -> "By default " + parameter.name() + " = " + YamlWriter.flow(value) + ".")
                .orElse(parameter.name() + " is " + parameter.meaning() + ".");
    }

    private void heading(String title, Stream<String> names, String introduction) {
        page.append("\n## %s\n\n%s\nIn this section: %s.\n".formatted(title, introduction, code(names.toList())));
    }

    private void section(String title, Kind kind, String introduction) {
        heading(
                title,
                registry.parts(kind).stream().map(installed -> installed.part().name()),
                introduction);
        for (InstalledPart installed : registry.parts(kind)) {
            Part<?> part = installed.part();
            entry(part.name(), part.summary(), part.formula(), part.citation(), installed.origin());
            bullets(Stream.of(
                            Stream.of("Also called " + code(part.aliases()) + ".")
                                    .filter(line -> !part.aliases().isEmpty()),
                            part.parameters().stream().map(ReferencePagesIT::parameter),
                            part.notes().stream().map(ReferencePagesIT::text))
                    .flatMap(lines -> lines));
        }
    }

    private void entry(String name, String summary, String formula, String citation, Origin origin) {
        page.append("\n### `%s`\n\n%s. %sPlugin `%s`.\n"
                .formatted(
                        name,
                        text(summary),
                        citation.isEmpty() ? "" : "Source: " + text(citation) + ". ",
                        origin.id()));
        page.append(formula.isEmpty() ? "" : "\n    " + formula + "\n");
    }

    private void bullets(Stream<String> lines) {
        String list = lines.map(line -> "- " + line + "\n").collect(joining());
        page.append(list.isEmpty() ? "" : "\n" + list);
    }

    private static String parameter(Parameter<?> parameter) {
        String value = parameter
                .defaultValue()
                .map(standard -> "default `" + YamlWriter.flow(standard) + "`")
                .orElse(parameter.isRequired() ? "required" : "optional");
        return "`%s` (%s%s): %s."
                .formatted(
                        parameter.name(),
                        value,
                        parameter.range().isEmpty() ? "" : "; " + parameter.range(),
                        text(parameter.meaning()));
    }

    private static String code(List<String> names) {
        return names.stream().map(name -> "`" + name + "`").collect(joining(", "));
    }

    private static String text(String plain) {
        return plain.replaceAll("[*|<]", "\\\\$0");
    }

    private void assertCurrent(String name) throws IOException {
        Path file = Checkout.ROOT.resolve("docs").resolve(name);
        if (Boolean.getBoolean("docs.update")) {
            Files.writeString(file, page);
        }
        assertThat(Files.readString(file))
                .as("docs/%s is current (mvn verify -Ddocs.update rewrites it)", name)
                .isEqualTo(page.toString());
    }
}
