package dev.conjugo.internal.input.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TableFileTest {
    @TempDir
    Path folder;

    private Path write(String text) throws IOException {
        return Files.writeString(
                folder.resolve("t.csv"),
                text.replace("~", "\n").replace("→", "\t").replace('\'', '"'));
    }

    private static List<String> describe(TableFile table) {
        return table.readRows().stream()
                .map(row -> row.place().line() + ":" + String.join("/", row.cells()))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "a,b~1.5,2~                        | 1:a/b 2:1.5/2",
                "a;b~1,5;2~                        | 1:a/b 2:1,5/2",
                "a→b~1,5→2~                        | 1:a/b 2:1,5/2",
                "'a' 'b'~   1.5   2~               | 1:a/b 2:1.5/2",
                "sep=;~a;b~1;2~                    | 2:a/b 3:1/2",
                "One;two~~a,b~1.5,2~,,~            | 1:One;two 3:a/b 4:1.5/2",
                "# it's, 'odd~1.5~#DIV/0!~#N/A~2~  | 2:1.5 3:#DIV/0! 4:#N/A 5:2",
                "1,5~2,5~3,25~ | 1:1,5 2:2,5 3:3,25",
                "x~1,5~2~                          | 1:x 2:1,5 3:2",
                "a,b~1,5~2,7~                      | 1:a/b 2:1/5 3:2/7",
                "a,b~5'disk,2~'x,''y',3~           | 1:a/b 2:5\"disk/2 3:x,\"y/3"
            })
    void cellsAreFoundWhateverSeparatesThem(String text, String rows) throws IOException {
        assertThat(String.join(" ", describe(TableFile.open(write(text))))).isEqualTo(rows);
    }

    @Test
    void aQuotedCellMaySpanLinesButMustEnd() throws IOException {
        assertThat(describe(TableFile.open(write("a,b~'x~~# y',1~z,2"))))
                .containsExactly("1:a/b", "2:x\n\n# y/1", "5:z/2");
        assertThatThrownBy(() -> TableFile.open(write("a,b~'x,1~z,2")))
                .hasMessageContaining("t.csv:2: a quotation mark");
    }

    @Test
    void knownHeadingsAreFoundUnderTitlesThatMentionThem() throws IOException {
        assertThat(describe(TableFile.withColumn(
                        write("Counts for each problem ; 2024~# problem, n~#;Problem;n~1;p;2"), "problem")))
                .containsExactly("3:#/Problem/n", "4:1/p/2");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "'1,234',0.5 | 1234",
                "'1,234','0,5' | 1.234",
                "1.234;0,5 | 1234",
                "1.234;0.5 | 1.234",
                "1,234;7 | 1.234",
                "1.234,7 | 1.234",
                "'1,234,567.5',7 | 1234567.5",
                "1.234.567,5;7 | 1234567.5",
                "1\u00a0234,5;7 | 1234.5",
                "−1,5E-03;7 | -0.0015"
            })
    void otherNumbersSettleWhatAMarkMeans(String line, double first) throws IOException {
        TableFile table = TableFile.open(write(line));
        TableRow row = table.readRows().get(0);
        assertThat(table.numbers().real(row.cell(0), row.place(), "it")).isEqualTo(first);
    }

    @Test
    void whatStaysAmbiguousIsRefusedWithBothMeanings() throws IOException {
        TableFile table = TableFile.open(write("'1,234',7"));
        assertThatThrownBy(() -> table.numbers().real("1,234", table.place(), "it"))
                .hasMessageContaining("1.234 or 1234");
        assertThat(table.numbers().whole("1,234", table.place(), "it", 0, 9999)).isEqualTo(1234);
        assertThatThrownBy(() -> TableFile.open(write("1,1~2,3"))).hasMessageContaining("may be two columns");
    }
}
