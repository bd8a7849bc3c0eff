package dev.conjugo.internal.input.yaml;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.conjugo.internal.input.InputException;
import dev.conjugo.internal.input.Names;
import dev.conjugo.internal.input.Place;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class YamlTest {
    private static final Place FILE = new Place("study.yaml", 0, Path.of(""));

    private static Node read(byte[] bytes) throws IOException {
        return YamlReader.read(new ByteArrayInputStream(bytes), FILE);
    }

    private static Node value(String yaml) throws IOException {
        return read(yaml.getBytes(UTF_8)).mapping("the file").find("key").orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({"1e6, 1e6", "1D-6, 1e-6", "10_000, 10000", "'\"0.5\"', 0.5", "010, 10", ".5, 0.5", "−2, -2"})
    void numbersMeanWhatTheWriterMeant(String written, double expected) throws IOException {
        assertThat(Scalars.real(value("key: " + written), "key")).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0,1", "NaN", ".inf", "1e999", "0x10", "1f", "[1]", ""})
    void otherTextIsNoNumber(String written) {
        assertThatThrownBy(() -> Scalars.real(value("\nkey: " + written), "key"))
                .hasMessageStartingWith("study.yaml:2: key ");
    }

    @ParameterizedTest
    @ValueSource(strings = {"no", "off", "1.10", "null"})
    void wordsStayText(String word) throws IOException {
        assertThat(value("KEY: " + word).text("key")).isEqualTo(word);
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, false", "UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "windows-1252, false"})
    void encodingsAreRecognised(String charset, boolean marked) throws IOException {
        Node root = read(((marked ? "\ufeff" : "") + "key: Moré\r\n").getBytes(Charset.forName(charset)));
        assertThat(root.mapping("the file").find("key").orElseThrow().text("key"))
                .isEqualTo("Moré");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a: 1~a: 2 | study.yaml:2: the key 'a' is given twice, first at study.yaml:1",
                "a:~\tb: 1 | study.yaml:2: a tab is not allowed",
                "a: 1~b: {sigma:0.1} | study.yaml:2: 'sigma:0.1' needs a space after the colon",
                "a: {sigma: 0,1} | study.yaml:1: a comma cuts off '1'",
                "a: [1~b: 2 | study.yaml:2: malformed YAML",
                "a: &loop [*loop] | study.yaml:1: aliases expand beyond",
                "a: !!java.io.File x | study.yaml:1: malformed YAML",
                "~# nothing | study.yaml: is empty"
            })
    void mistakesNameTheirLine(String yaml, String message) {
        assertThatThrownBy(() -> read(yaml.replace('~', '\n').getBytes(UTF_8)))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(message);
    }

    @Test
    void aliasesThatMultiplyAreRefused() {
        String bomb = "a0: &a0 [x, x]\n"
                + IntStream.range(1, 25)
                        .mapToObj(i -> "a%d: &a%d [*a%d, *a%d, *a%d]".formatted(i, i, i - 1, i - 1, i - 1))
                        .collect(joining("\n"));
        assertThatThrownBy(() -> read(bomb.getBytes(UTF_8))).hasMessageContaining("aliases expand beyond");
    }

    @Test
    void aMergeFillsInWhatTheMapLacks() throws IOException {
        assertThat(YamlWriter.flow(value("base: &base {a: 1, b: 2}\nkey: {<<: *base, b: 3}")))
                .isEqualTo("{b: 3, a: 1}");
    }

    @Property(seed = "1", tries = 500)
    void anyTextSurvivesWritingAndReading(@ForAll String text) throws IOException {
        assertThat(((Node.Scalar) value("key: " + YamlWriter.flow(text))).text())
                .isEqualTo(text);
    }

    @Property(seed = "2", tries = 500)
    void anyNumberSurvivesToo(@ForAll long bits) throws IOException {
        double number = Double.longBitsToDouble(bits);
        if (Double.isFinite(number) && number != 0) {
            assertThat(Scalars.real(value("key: " + YamlWriter.flow(number)), "key"))
                    .isEqualTo(number);
        }
    }

    @Test
    void numbersAreWrittenSoThatYaml11ReadsThem() {
        assertThat(YamlWriter.flow(List.of(1e-6, 1e20, 3.0, "1e6", "no")))
                .isEqualTo("[1.0e-6, 1.0e+20, 3, \"1e6\", \"no\"]");
    }

    @ParameterizedTest
    @CsvSource({
        "sgima, sigma",
        "SIGM, sigma",
        "linesearch, line-search",
        "strong_wolfe, strong-wolfe",
        "thuente, more-thuente"
    })
    void theNearestNameIsSuggested(String wrong, String nearest) {
        assertThat(Names.advice(
                        wrong, List.of("delta", "sigma", "line-search", "wolfe", "strong-wolfe", "more-thuente")))
                .startsWith(" Did you mean '" + nearest + "'?");
    }
}
