package dev.conjugo.internal.input.table;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.conjugo.internal.input.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In these texts, ~ ends a line, → is a tab, and ' is a quotation mark. */
class DataFileTest {
    @TempDir
    Path folder;

    private DataTable table(String text, String... expected) throws IOException {
        Path file = Files.writeString(
                folder.resolve("t.csv"),
                text.replace("~", "\n").replace("→", "\t").replace('\'', '"'));
        return new DataFile(file).table(Set.of(expected)::contains);
    }

    private static double[] column(DataTable table, int position) {
        BitSet wanted = new BitSet();
        wanted.set(position);
        return table.columns(wanted)[position];
    }

    private static double[] column(DataTable table, String heading) {
        return column(table, table.headings().indexOf(heading));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x,y~1.5,2~3,-4",
                "x;y~1,5;2~3;-4~",
                "x→y~1,5→2~3→−4~",
                "  x   y~ 1.5   2~   3  -4~",
                "x y~1,5 2~3 -4~",
                "x,y,~1.5,2,~3,-4,~,,~",
                "# x y~1.5D0 2~3 -4~",
                "#x,y~1.5,2~3,-4~",
                "# x y~1.5,2~3,-4~",
                "#,x,y~1,1.5,2~2,3,-4~",
                "'','x','y'~'1',1.5,2~'2',3,-4~",
                "'x' 'y'~'1' 1.5 2~'2' 3 -4~",
                "   x  y~0  1.5  2~1  3  -4~",
                "Fit of y, against x~Run 3,2024~~x,y~s,m~1.5,2~3,-4~",
                "Sample,12~Batch,7~~y,x~2,1.5~-4,3~",
                "x,y~(s),(m)~1.5,2~~# 9,9~3,-4~~Source: the lab~Checked, twice~",
                "x,y~1.5,2~x,y~3,-4~",
                "x,y~-,-~1.5,2~3,-4~",
                "x  y~--- ---~1.5 2~3 -4~",
                "x,y~1.5,2 # doubtful~3,-4~",
                "x y~1.5 2 # doubtful~3 -4~",
                "who,x,y,note~a;b,1.5,2,'one,~two'~c;d,3,-4~",
                "id,x,y~#7,1.5,2~#8,3,-4~",
                "x,gap,y~1.5,NA,2~3,,-4~",
                "t (s) x y~0 1.5 2~1 3 -4~"
            })
    void theSameNumbersAreReadHoweverTheyWereSaved(String text) throws IOException {
        DataTable table = table(text, "x", "y", "m");
        assertThat(column(table, "x")).containsExactly(1.5, 3);
        assertThat(column(table, "y")).containsExactly(2, -4);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "1.5,2~3,-4~ | / | 1.5 3.0",
                "Results~1.5 2~3 -4~ | / | 1.5 3.0",
                "Results, raw~~a,b~s,m~1.5,2~3,-4~ | a/b | 1.5 3.0",
                "0,1,2~1.5,2.5,3.5~ | 0/1/2 | 1.5",
                "0,1~1,2.5~2,3~ | / | 0.0 1.0 2.0",
                "Title~won~TRUE~false~ | won | 1.0 0.0",
                "1~~2~~3~~ | `` | 1.0 2.0 3.0"
            })
    void headingsAreFoundWithoutHelpOrAreAbsent(String text, String headings, String first) throws IOException {
        DataTable table = table(text);
        assertThat(String.join("/", table.headings())).isEqualTo(headings);
        assertThat(Arrays.stream(column(table, 0)).mapToObj(Double::toString).collect(joining(" ")))
                .isEqualTo(first);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "y,x~1,2~,3~4,5~ | t.csv:3: the cell in column 1, 'y', must be a number, not an empty cell",
                "x,y~1,2~3~4,5~ | t.csv:3: the cell in column 2, 'y', must be a number, not an empty cell",
                "x,y~NA,NA~1,2~3,4~ | t.csv:2: the cell in column 2, 'y', must be a number, not 'NA'",
                "x,y~1,abc~1,2~3,4~ | t.csv:2: the cell in column 2, 'y', must be a number, not 'abc'",
                "y~1.5x~1~2~ | t.csv:2: the cell in column 1, 'y', must be a number, not '1.5x'",
                "y~－１．５~1~2~ | t.csv:2: the cell in column 1, 'y', must be a number",
                "x,y~1,2~oops~3,4~ | t.csv:3: the cell in column 2, 'y', must be a number",
                "y,x~1,2~####,3~4,5~ | t.csv:3: the cell in column 1, 'y', must be a number, not '####'",
                "y,x~1,2~#DIV/0!,3~ | t.csv:3: the cell in column 1, 'y', must be a number, not '#DIV/0!'",
                "who,y~a,1~b,2~c,~ | t.csv:4: the cell in column 2, 'y', must be a number, not an empty cell",
                "x,y~1,2~3,4f~ | t.csv:3: the cell in column 2, 'y', must be a number, not '4f'",
                "x,y~1,2~3,-0x1p3~ | t.csv:3: the cell in column 2, 'y', must be a number, not '-0x1p3'",
                "x,y~1,2~3,1.#INF~ | t.csv:3: the cell in column 2, 'y', must be a number, not '1.#INF'",
                "x,y~1,2~3,inf~ | t.csv:3: the cell in column 2, 'y', must be a number, not 'inf'",
                "x,y~1,2~3,1e999~ | t.csv:3: the cell in column 2, 'y', is too large",
                "x,y~1,'1,234'~3,4~ | t.csv:2: '1,234' may mean 1.234 or 1234",
                "y~1~2~''~3~ | t.csv:4: the cell in column 1, 'y', must be a number, not an empty cell",
                "y~about 1.5~2~3~ | t.csv:2: the cell in column 1, 'y', must be a number, not 'about 1.5'",
                "y~(1.5)~2~3~ | t.csv:2: the cell in column 1, 'y', must be a number, not '(1.5)'",
                "y~-~2~3~ | t.csv:2: the cell in column 1, 'y', must be a number, not '-'",
                "x,y~1,2~3,4,5~6,7~ | t.csv:3: this row has 3 cells, but the table has 2 columns",
                "x y z~1 2 3~4 5~6 7 8~ | t.csv:3: this row has 2 cells, but the table has 3 columns",
                "x, mm,y,z~1,2,3~4,5,6~ | t.csv:1: this line has 4 headings, but the rows below have 3 cells",
                "x,y~1,2,5~2,3,5~ | t.csv:1: this line has 2 headings, but the rows below have 3 cells",
                "who,y~a,1~b,2~Total,3~ | t.csv:4: the last row is labelled 'Total'",
                "x,y~0%,'$6,000.00'~10%,'$50.00'~ | t.csv:2: the cell in column 1 must be a number, not '0%'. Save the",
                "x,y~'$6,000','$1,500'~ | t.csv:2: the cell in column 1 must be a number, not '$6,000'",
                "2024 sales~x;y~5 kg;6 €~7 kg;8 €~ | t.csv:3: the cell in column 1 must be a number, not '5 kg'",
                "x,y~1,$5~2,$6~ | t.csv:2: the cell in column 2, 'y', must be a number, not '$5'. Save the cells",
                "x,y~1,A~2,B~ | t.csv:2: the cell in column 2, 'y', must be a number, not 'A'. Recode a column",
                "x,y~ | t.csv: holds no rows of numbers"
            })
    void aFaultIsNamedAndNeverSkipped(String text, String cause) {
        assertThatThrownBy(() -> column(table(text, "y"), "y"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aMatrixHoldsItsRowsInTurnAndPassesOverText() throws IOException {
        BitSet wanted = new BitSet();
        wanted.set(1);
        wanted.set(3);
        assertThat(table("a,b,c,d~1,2,p,3~4,5,q,6~").matrix(wanted)).containsExactly(2, 0, 3, 5, 0, 6);
    }

    @Test
    void everyNumberComesBackToTheLastBit() throws IOException {
        double[] numbers = new Random(1)
                .longs(5000)
                .mapToDouble(Double::longBitsToDouble)
                .filter(Double::isFinite)
                .toArray();
        String text = Arrays.stream(numbers)
                .mapToObj(number -> number + ";" + Double.toString(number).replace('.', ','))
                .collect(joining("\r\n", "x;y\r\n", ""));
        assertThat(column(table(text, "x"), "x")).containsExactly(numbers);
        assertThat(column(table(text, "y"), "y")).containsExactly(numbers);
    }

    @Test
    void aFileThatChangesBetweenTwoPassesIsRefused() throws IOException {
        DataTable table = table("y~1~2~");
        Files.writeString(folder.resolve("t.csv"), "y\n1\n");
        assertThatThrownBy(() -> column(table, "y")).hasMessageContaining("changed while it was being read");
    }
}
