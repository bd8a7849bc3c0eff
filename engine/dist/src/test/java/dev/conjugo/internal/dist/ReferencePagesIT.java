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

                g is the new gradient, gp the previous one, d the previous direction, α the step just taken, s = αd and
                y = g − gp. f and fp are the new and previous values. A formula whose value is a number is β, and gives the
                direction −g + βd. Along a direction, φ(α) = f(x + αd).

                "Reading" marks a place where a paper is misprinted, silent or unreadable. `conjugo describe NAME` prints any entry.

                ## Presets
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
        section("Directions", Kind.DIRECTION);
        section("Line searches", Kind.LINE_SEARCH);
        section("First trials", Kind.INITIAL_STEP);
        section("Restart rules", Kind.RESTART);
        section("Preconditioners", Kind.PRECONDITIONER);
        section("Solvers", Kind.SOLVER);
        assertCurrent("methods.md");
    }

    @Test
    void problems() throws IOException {
        page.append("""
                # Problems

                x is indexed from 1, and an upper bound such as n/3 rounds down. `conjugo describe NAME` also prints a problem's
                start and its minimum, where that is known. Values and gradients are tested against 50-digit references.

                The `classic` problems are written in Java. The `andrei` problems are [formulas](formulas.md), from N. Andrei's
                "An Unconstrained Optimization Test Functions Collection" (2008) and his CG codes. They were checked against
                public ports of that collection and against CUTEst, not against his Fortran. A name shared with CUTEst is
                Andrei's version, which often differs from the SIF file of that name.

                The suite `dixmaan` is Dixon and Maany's family of twelve, with the four that Lukšan, Matonoha and Vlček added. Four
                are also in `andrei`. The others have a hyphen, as in `dixmaan-d`, and answer to DIXMAAND unless a
                [SIF file](cutest.md) has that name.

                The suite `mgh` is the 35 sums of squares of J. J. Moré, B. S. Garbow and K. E. Hillstrom, "Testing Unconstrained
                Optimization Software", ACM Transactions on Mathematical Software 7 (1981). Those that scale take a small n, as
                in the paper, unless a study sets `sizes`. Where the paper leaves the number of terms open, it is the parameter
                `m`, as in `{name: mgh-gulf, m: 10}`. In a problem with data, m is the number of rows. The definitions were
                checked against public ports, against CUTEst and against the minima that those quote from the paper, and not
                against the paper itself.
                """);
        registry.suites().forEach((suite, members) -> {
            page.append("\n## The suite `")
                    .append(suite)
                    .append("`\n\n| Problem | Also | Sizes | Notes |\n|---|---|---|---|\n");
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

    private void section(String title, Kind kind) {
        page.append(registry.parts(kind).isEmpty() ? "" : "\n## " + title + "\n");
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
