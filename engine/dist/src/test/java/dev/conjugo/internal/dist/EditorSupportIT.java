package dev.conjugo.internal.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.conjugo.api.Kind;
import dev.conjugo.internal.core.pipeline.Pipeline;
import dev.conjugo.internal.core.plugin.Registry;
import dev.conjugo.internal.input.InputException;
import dev.conjugo.internal.input.Place;
import dev.conjugo.internal.input.yaml.Node;
import dev.conjugo.internal.input.yaml.YamlReader;
import dev.conjugo.internal.loader.PluginLoader;
import dev.conjugo.internal.study.file.StudyReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The schema, under a validator that is not ours, and the completion script, under a real shell. */
class EditorSupportIT {
    private static final SchemaRegistry VALIDATOR = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7);

    @TempDir
    static Path home;

    private static Cli cli;
    private static String printed;
    private static Schema schema;

    @BeforeAll
    static void install() throws Exception {
        new JarMaker("stranger")
                .provider("Stranger", "", """
                        Part.of(BetaFormula.class, "strange", "a \\"quoted\\" summary")
                                .parameters(Parameter.real("mu", "").byDefault(0.5).above(0).atMost(1))
                                .stateless(step -> 0)""")
                .resource("META-INF/conjugo/presets.yaml", "\"s$(touch ran)\": {pipeline: {direction: strange}}")
                .writeTo(Checkout.install(home).resolve("stranger.jar"));
        cli = Cli.brief(home);
        printed = cli.run("schema").succeeded().out();
        schema = VALIDATOR.getSchema(printed, InputFormat.JSON);
    }

    @Test
    void itIsASchema() {
        assertThat(VALIDATOR
                        .getSchema(SchemaLocation.of("http://json-schema.org/draft-07/schema#"))
                        .validate(printed, InputFormat.JSON))
                .isEmpty();
    }

    @Test
    void everyShippedStudyIsValidAndSoIsAWrittenOne() throws Exception {
        cli.run("run", Checkout.config("examples/own-function.yaml"), "--out", "written")
                .succeeded();
        try (Stream<Path> files = Files.walk(Checkout.ROOT.resolve("config"))) {
            assertThat(Stream.concat(
                            files.filter(file -> file.toString().endsWith(".yaml")),
                            Stream.of(home.resolve("written/study.yaml"))))
                    .hasSizeGreaterThan(8)
                    .allSatisfy(file -> assertThat(schema.validate(Files.readString(file), InputFormat.YAML))
                            .as(file.toString())
                            .isEmpty());
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "true; methods: [strange, 'dot(g, y)/dot(d, y)']",
                "true; methods: {a: {direction: {name: strange, mu: 1}, restart: [powell, none]}}",
                "true; methods: {a: {name: strange, mu: 1D-1, line-search: exact}}",
                "false; methods: [strnge]",
                "false; methods: {a: {direction: {name: strange, mu: 0}}}",
                "false; methods: {a: {direction: {name: strange, nu: 1}}}",
                "false; methods: {a: {direction: hs, line-search: powell}}",
                "false; methods: hs, stop: {iteration: 5}",
                "false; methods: hs, report: {basline: hs}"
            })
    void itAgreesWithTheReaderOnAStrangersPart(boolean valid, String keys) throws IOException {
        assertAgree(valid, "{problems: booth, " + keys + "}");
    }

    private static void assertAgree(boolean valid, String study) {
        assertThat(schema.validate(study, InputFormat.YAML).isEmpty()).isEqualTo(valid);
        StudyReader reader = new StudyReader(PluginLoader.load(List.of(home.resolve("plugins"))));
        Node node = YamlReader.readArgument(study, Place.argument("the test"));
        assertThat(catchThrowableOfType(InputException.class, () -> reader.read(node)) == null)
                .isEqualTo(valid);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "true; {loc: 1, scale: 1D-1}",
                "true; {unknowns: {loc: 1, scale: 2}}",
                "true; {from: {loc: 1, scale: 2}, perturb: 0.1}",
                "false; {loc: one, scale: 2}",
                "false; {perturb: 0}"
            })
    void itAgreesWithTheReaderOnAStartByName(boolean valid, String start) throws IOException {
        assertAgree(valid, "{methods: hs, problems: '(loc - 1)^2 + scale^2', starts: [" + start + "]}");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void theShellCompletesCommandsAndInstalledNames() throws Exception {
        Files.writeString(
                home.resolve("completion.sh"), cli.run("completion").succeeded().out());
        String script = """
                source completion.sh
                try() { COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); COMP_LINE="$*"; _complete_conjugo 2>/dev/null; echo "${COMPREPLY[*]}"; }
                try conjugo new-
                try conjugo solve booth --method str
                try conjugo solve ext-woo
                try conjugo solve booth --method s
                """;
        assertThat(Cli.program(home, "bash", "-c", script).run().out().lines().map(String::strip))
                .startsWith("new-plugin", "strange", "ext-wood");
        assertThat(home.resolve("ran")).doesNotExist();

        Registry registry = PluginLoader.load(List.of(home.resolve("plugins")));
        for (Kind kind : Pipeline.STAGES) {
            assertThat(complete("solve booth --" + kind.key() + " ''"))
                    .containsExactlyInAnyOrderElementsOf(registry.names(kind));
        }
        assertThat(complete("solve booth --line-search = str")).containsExactly("strong-wolfe");
        assertThat(complete("solve booth --norm =")).containsExactly("2", "inf");
        assertThat(complete("help so")).containsExactly("solve");
    }

    private static List<String> complete(String words) throws Exception {
        String script = "source completion.sh; COMP_WORDS=(conjugo " + words + "); COMP_LINE=${COMP_WORDS[*]};"
                + " COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); _complete_conjugo; printf '%s\\n' \"${COMPREPLY[@]}\"";
        return Cli.program(home, "bash", "-c", script).run().out().lines().toList();
    }
}
