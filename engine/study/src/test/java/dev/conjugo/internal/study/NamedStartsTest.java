package dev.conjugo.internal.study;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.conjugo.internal.core.solve.Observer;
import dev.conjugo.internal.input.yaml.YamlWriter;
import dev.conjugo.internal.study.file.NamedStartFile;
import dev.conjugo.internal.study.file.NamedValues;
import dev.conjugo.internal.study.file.StudyWriter;
import dev.conjugo.internal.study.plan.PointFile;
import dev.conjugo.internal.study.plan.Run;
import dev.conjugo.internal.study.plan.Study;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NamedStartsTest {
    @TempDir
    Path folder;

    private static Study study(String keys) {
        return Fixture.study("methods: hs\nstop: {iterations: 0}\n" + keys);
    }

    private static double[] point(String names, String start) {
        return study("problems: {name: named, names: " + names + ", start: " + start + "}")
                .runs()
                .get(0)
                .execute(Observer.NONE)
                .progress()
                .x;
    }

    private Path write(String text) throws IOException {
        return Files.writeString(
                folder.resolve("x.csv"),
                text.replace("~", "\n").replace("→", "\t").replace('\'', '"'));
    }

    private String file(String text) throws IOException {
        return "{file: '" + write(text) + "'}";
    }

    @Test
    void namesComeInAnyOrderAndGiveTheRunOfTheirNumbers() {
        Study byName = study("problems: {name: named, names: [a, b]}\nstarts: [{b: 2, A: -1}]");
        List<String> ids = byName.runs().stream().map(Run::id).toList();
        assertThat(study("problems: {name: named, names: [a, b], start: [-1, 2]}")
                        .runs())
                .extracting(Run::id)
                .isEqualTo(ids);
        assertThat(Fixture.study(StudyWriter.toYaml(StudyWriter.spellOut(byName)))
                        .runs())
                .extracting(Run::id)
                .isEqualTo(ids);
        assertThat(point("[alpha, β]", "{β: 1, α: 2}")).containsExactly(2, 1);
        assertThat(point("[K, k]", "{k: 1, K: 2}")).containsExactly(2, 1);
        assertThat(point("[a, b]", "{from: {b: 2, a: 3}, scale: 10}")).containsExactly(30, 20);
    }

    @Test
    void theStudysStartServesProblemsThatOrderTheirUnknownsDifferently() {
        assertThat(study("problems: [{name: named, names: [a, b]}, {name: named, names: [b, a]}]\nstarts: {a: 1, b: 2}")
                        .cases())
                .extracting(each -> each.start().pattern())
                .containsExactly(List.of(1.0, 2.0), List.of(2.0, 1.0));
    }

    @Test
    void aStartsOwnKeysKeepTheirMeaningAndMayBeNamesToo() {
        assertThat(point("[loc, scale]", "{scale: 3, loc: 5}")).containsExactly(5, 3);
        assertThat(point("[loc, scale]", "{scale: 3}")).containsExactly(3, 3);
        assertThat(point("[scale]", "{from: [2], scale: 3}")).containsExactly(6);
        assertThat(point("[from, scale]", "{unknowns: {from: 2, scale: 3}}")).containsExactly(2, 3);
        assertThat(point("[seed, count]", "{count: 4, seed: 7}")).containsExactly(7, 4);
        assertThat(point("[unknowns]", "{unknowns: 8}")).containsExactly(8);
    }

    @Test
    void namesSetTheSizeOfAProblemThatScales() throws IOException {
        assertThat(study("problems: {name: weights, start: {w2: 5, w1: 4}}")
                        .cases()
                        .get(0)
                        .n())
                .isEqualTo(2);
        String saved = PointFile.lines(new double[] {7}, List.of("w1")).collect(joining());
        assertThat(study("problems: {name: weights, start: " + file(saved) + "}")
                        .cases()
                        .get(0)
                        .n())
                .isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "{name: named, names: [a, b], start: {a: 1}}                   | no value for 'b'",
                "{name: named, names: [rate, b], start: {rat: 1, b: 2}}        | 'rat', which is not an unknown of the problem. Did you mean 'rate'?",
                "{name: named, names: [a, b], start: {a: 1, b: 2, A: 3}}       | gives 'a' twice",
                "{name: named, names: [Ka, kA], start: {ka: 1, kA: 2}}         | 'ka', which is not an unknown",
                "{name: named, names: [a, b], start: {a: 1, b: two}}           | the start of 'b' must be a number",
                "{name: named, names: [a, b], start: {a: 1, b: 2, perturb: 1}} | Values by name go under 'from'",
                "{name: plane, start: {a: 1, b: 2}}                            | without named unknowns",
                "{name: plane, start: {unknowns: {a: 1, b: 2}}}                | the problem's variables have no names",
                "{name: weights, sizes: [1, 2], start: {w1: 1}}                | differ in their unknowns",
                "{name: named, names: [a, a]}                                  | x[2] the name 'a', which an earlier",
                "miscounted                                                    | fixture.jar), variableNames returned a list of 1 for n = 2"
            })
    void aMistakeNamesItsLineAndCause(String problem, String cause) {
        assertThatThrownBy(() -> study("problems: " + problem))
                .hasMessageStartingWith("s.yaml:3: ")
                .hasMessageContaining(cause);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "bare rows                | Na,-2~x,4000~a,1.5",
                "a heading                | parameter,estimate~x,4000~a,1.5~Na,-2~",
                "Excel, semicolons        | # A point saved by Conjugo; one entry a line.~name;value~x;4000~Na;-2~a;1,5~;~",
                "Excel, tabs              | # A point saved by Conjugo→ one entry a line.~name→value~x→4,00E+03~Na→-2~a→1,5~",
                "Calc, all text in quotes | '# A point saved by Conjugo',' one entry a line.'~'name','value'~'x',4000~'Na',-2~'a',1.5~",
                "Excel, rows not split    | '# A point saved by Conjugo, one entry a line.'~'name,value'~'x,4000'~'Na,-2'~'a,1.5'~",
                "sorted with its heading  | a,1.5~Na,-2~name,value~x,4000~",
                "values first             | 4000,x~-2,Na~1.5,a",
                "units beside             | x,4000,mm~Na,-2,mol~a,1.5,s",
                "pandas, a series         | ,0~x,4000.0~Na,-2.0~a,1.5~",
                "pandas, an index         | ,name,value~0,x,4000.0~1,Na,-2.0~2,a,1.5~",
                "pandas, no headings      | 0,1~x,4000.0~Na,-2.0~a,1.5~",
                "pandas, a row            | ,x,Na,a~0,4000.0,-2.0,1.5~",
                "R write.csv              | '','x'~'x',4000~'Na',-2~'a',1.5~",
                "R write.table            | 'x'~'x' 4000~'Na' -2~'a' 1.5~",
                "R write.table, a row     | 'x' 'Na' 'a'~'1' 4000 -2 1.5~",
                "a headed row             | Na,x,a~-2,4000,1.5",
                "a title and units        | My start~~Na;x;a~mol;mm;s~-2;4000;1,5",
                "typed with =             | x=4000~Na=-2 # sodium~a=1.5",
                "typed with blanks        | x = 4000~Na = -2~a = 1.5",
                "typed with colons        | x: 4000~Na: -2~a: 1.5",
                "numbers alone            | 1.5~-2~4000",
                "numbers under x          | x~1.5~-2~4000",
                "numbers under V1         | V1,V2,V3~1.5,-2,4000"
            })
    void aFileIsReadByNameAsProgramsSaveIt(String program, String text) throws IOException {
        assertThat(point("[a, Na, x]", file(text))).containsExactly(1.5, -2, 4000);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "a,1~b,2~a,3            | x.csv:3: the start gives 'a' twice",
                "a,b,a~1,2,3            | x.csv:1: the start gives 'a' twice",
                "name,value~a,1         | x.csv: the start has no value for 'b'",
                "name,value~c,oops~b,2  | x.csv:2: the start of 'c' must be a number",
                "a~1                    | x.csv: the start has no value for 'b'",
                "a,1~c,2                | x.csv:2: the start names 'c'",
                "p,1~q,2                | x.csv:1: the start names 'p'",
                "x2,1~x1,2              | x.csv:1: the start names 'x2'",
                "p,q~1,2                | x.csv:1: the start names 'p'",
                "a,oops~b,2             | x.csv:1: the start of 'a' must be a number, not 'oops'",
                "a,1~b,                 | x.csv:2: the start of 'b' must be a number, not an empty cell",
                "a,b~#DIV/0!,2          | x.csv:2: the start of 'a' must be a number",
                "a,b~1,2,3              | x.csv:1: a value has no name",
                "a,1~,5~b,2             | x.csv:2: a value has no name",
                "b,1,0.1~a,2,0.2        | a row for each name and its value",
                "b,a~1,2~3,4            | a row for each name and its value"
            })
    void noValueGoesToTheWrongUnknown(String text, String error) {
        assertThatThrownBy(() -> point("[a, b]", file(text))).hasMessageContaining(error);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a",
                "NA",
                "name|value",
                "value|name",
                "2|1",
                "2020",
                "x1|x2",
                "=1+1|-a|'b|@c",
                "#1|a # b|#N/A",
                "a,b|c;d|\"e\"|f g",
                "α|Σ|σ|𝛽",
                "inf|nan|?",
                "a=1|b: 2",
                "sep=;"
            })
    void aSavedPointIsReadBackWhateverItsNames(String joined) throws IOException {
        List<String> names = List.of(joined.split("\\|", -1));
        double[] x = IntStream.range(0, names.size())
                .mapToDouble(i -> 1.234 * (i - 1))
                .toArray();
        Path file = Files.writeString(
                folder.resolve("p.csv"), PointFile.lines(x, names).collect(joining()));
        assertThat(point(YamlWriter.flow(names), "{file: '" + file + "'}")).containsExactly(x);
        assertThat(NamedStartFile.readSaved(file).orElseThrow().entries())
                .extracting(NamedValues.Entry::name)
                .isEqualTo(names);
        assertThat(Files.readAllLines(file)).noneMatch(line -> line.matches("\"?[=+@-].*"));
    }

    @Test
    void aProblemWithoutNamesTakesALabelledFileInItsOrder() throws IOException {
        assertThat(study("problems: {name: plane, start: " + file("b,2~a,1") + "}")
                        .cases()
                        .get(0)
                        .start()
                        .pattern())
                .containsExactly(2.0, 1.0);
    }
}
