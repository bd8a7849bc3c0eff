package dev.conjugo.internal.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.conjugo.internal.study.plan.PointFile;
import dev.conjugo.internal.study.plan.Study;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StartFileTest {
    @TempDir
    Path folder;

    private Study study(String text, String sizes) throws IOException {
        Path file = Files.writeString(
                folder.resolve("x.csv"),
                text.replace("~", "\n").replace("→", "\t").replace('\'', '"'));
        return Fixture.study("{methods: hs, problems: {name: pairs, " + sizes + " start: {file: '" + file + "'}}}");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "R write.csv            | '','x'~'1',1.5~'2',-2~'3',0~'4',4000~",
                "R write.csv, named     | '','x'~'a',1.5~'b',-2~'c',0~'d',4000~",
                "R write.csv, a row     | '','V1','V2','V3','V4'~'1',1.5,-2,0,4000~",
                "R write.csv2           | '';'x'~'1';1,5~'2';-2~'3';0~'4';4000~",
                "R write.table          | 'x'~'1' 1.5~'2' -2~'3' 0~'4' 4000~",
                "R write.table, named   | 'x'~'a' 1.5~'b' -2~'c' 0~'d' 4000~",
                "R write.table, a row   | 'a' 'b' 'c' 'd'~'1' 1.5 -2 0 4000~",
                "pandas                 | ,0~0,1.5~1,-2.0~2,0.0~3,4000.0~",
                "pandas, named          | ,x~0,1.5~1,-2.0~2,0.0~3,4000.0~",
                "pandas, no index       | 0~1.5~-2.0~0.0~4000.0~",
                "pandas, no heading     | 0,1.5~1,-2.0~2,0.0~3,4000.0~",
                "pandas, a row          | ,0,1,2,3~0,1.5,-2.0,0.0,4000.0~",
                "pandas, a bare row     | 0,1,2,3~1.5,-2.0,0.0,4000.0~",
                "NumPy                  | # x~1.500000000000000000e+00~-2.000000000000000000e+00~0.000000000000000000e+00~4.000000000000000000e+03~",
                "MATLAB save -ascii     | `   1.5000000e+00  -2.0000000e+00   0.0000000e+00   4.0000000e+03~`",
                "MATLAB writetable      | Var1~1.5~-2~0~4000~",
                "Excel, decimal commas  | 1,5~-2~0~4000~",
                "Excel, thousands       | x~1.5~-2~0~'4,000'~",
                "Excel, labels          | name;value~a;1,5~b;-2~c;0~d;4000~;~",
                "an index at the right  | x,~1.5,0~-2,1~0,2~4000,3~",
                "an empty row on top    | Start~''~x~1.5~-2~0~4000~",
                "a numbered column      | i,x~1,1.5~2,-2~3,0~4,4000~",
                "a title and units      | Start 2 of 2024-01-05~~x~(mm)~1.5~-2~0~4000~",
                "a row under a title    | My start~1.5, -2, 0, 4000~",
                "a row under a name     | x~1.5→-2→0→4000~",
                "comments               | 1.5 # first; or so~-2~~# the rest~0~4000",
                "blank lines that fit   | 1.5~~-2~~0~~4000~~",
                "commas and blanks      | 1.5, -2 0, 4000,"
            })
    void aPointIsReadAsProgramsSaveIt(String program, String text) throws IOException {
        assertThat(study(text, "sizes: 4,").cases().get(0).start().pattern()).containsExactly(1.5, -2.0, 0.0, 4000.0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "1~#DIV/0!~3~4              | x.csv:2: each entry of a start must be a number, not '#DIV/0!'",
                "#N/A~2~3~4                 | x.csv:1: each entry",
                "NA~2~3~4                   | x.csv:1: each entry",
                "x~NA~2~3~4                 | x.csv:2: each entry",
                "1~2~3~NaN                  | x.csv:4: each entry",
                "1~2~3~oops                 | x.csv:4: each entry",
                "1,#VALUE!,3,4              | x.csv:1: each entry",
                "1,,3,4                     | not an empty cell",
                "a,b,c,d~1,2,3,             | x.csv:2: each entry",
                "1~########~3~4 | x.csv:2: this line may be an empty cell",
                "1,2,3, | x.csv:1: there is an empty cell here",
                "x~~2~3~4 | x.csv:2: there is an empty cell here",
                "1~''~3~4                   | x.csv:2: each entry",
                "1~~3~4                     | x.csv:2: this line may be an empty cell",
                ",0~0,1.5~1,~2,3.5~3,4.5    | x.csv:3: each entry",
                "i,x~1,NA~2,NA              | x.csv:2: each entry",
                "i,x~1,~2,                  | x.csv:2: each entry",
                "1,5~NA~2,5~3               | x.csv:2: each entry",
                "x~about 1.5~2~3~4          | x.csv:2: 'about 1.5' is neither",
                "x~１．５~2~3~4              | x.csv:2: each entry",
                "x~－１．５~2~3~4            | x.csv:2: each entry",
                "–1~2~3~4                   | x.csv:1: each entry",
                "≈1~2~3~4                   | x.csv:1: each entry",
                "x~1.5 mm~2~3~4             | x.csv:2: each entry",
                "1.5,2.5~3.5,4.5            | x.csv:1: a start is one column or one row",
                "1~2~3~4~5                  | has 5 entries",
                "x                          | holds no numbers"
            })
    void noEntryIsDroppedOrShifted(String text, String error) {
        assertThatThrownBy(() -> study(text, "sizes: 4,")).hasMessageContaining(error);
    }

    @Test
    void wholeNumbersBesidePandasIndexAreNoDecimalCommas() throws IOException {
        assertThat(study(",0~0,5~1,2~2,0~3,7~", "sizes: 4,")
                        .cases()
                        .get(0)
                        .start()
                        .pattern())
                .containsExactly(5.0, 2.0, 0.0, 7.0);
        assertThat(study(",0~1,5~,5~2,5~", "sizes: 4,").cases().get(0).start().pattern())
                .containsExactly(0.0, 1.5, 0.5, 2.5);
    }

    @Test
    void aLeadingZeroIsAnEntryWhereThatFits() throws IOException {
        assertThat(study("0~1.5~2~3", "sizes: 4,").cases().get(0).start().pattern())
                .containsExactly(0.0, 1.5, 2.0, 3.0);
        assertThat(study("0~1.0~2.5", "sizes: 8,").cases().get(0).start().pattern())
                .containsExactly(1.0, 2.5);
    }

    @Test
    void aSavedPointSetsNAndAnyOtherLengthIsSaid() throws IOException {
        Study saved = study(PointFile.toText(List.of(1.0, 2.0, 3.0, 4.0)), "");
        assertThat(saved.cases().get(0).n()).isEqualTo(4);
        assertThat(saved.notes()).isEmpty();
        Study pattern = study("1~2~3~4", "");
        assertThat(pattern.cases().get(0).n()).isEqualTo(1000);
        assertThat(pattern.notes())
                .singleElement()
                .asString()
                .endsWith("has 4 entries, which are repeated to fill n = 1000.");
    }

    @Test
    void aRowThatRHasWrappedIsOneRow() throws IOException {
        assertThat(study("1 2 3 4 5~6~", "sizes: 6,").cases().get(0).start().pattern())
                .containsExactly(1.0, 2.0, 3.0, 4.0, 5.0, 6.0);
    }
}
