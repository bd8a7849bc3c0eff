package dev.conjugo.internal.input.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In these texts, ~ ends a line. */
class TotalsRowTest {
    @TempDir
    Path folder;

    private Path write(String text) throws IOException {
        return Files.writeString(folder.resolve("t.csv"), text.replace("~", "\n"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "t,y~0,10.1~1,6.0~2,3.8~,19.9 | TOTALS",
                "t;y~0;10,1~1;6,0~2;3,8~~;19,9~ | TOTALS",
                "who,t,y~a,1,-1.5~b,2,2.25~c,4,-0.5~,7,0.25 | TOTALS",
                "t,y~0,10.1~1,6.0~2,3.8~,20.0 | TOTALS",
                "t,y~0,10.1~1,6.0~2,3.8~3,19.9 | DOUBTFUL",
                "who,y~a,5~b,7~c,9~Summe,21 | DOUBTFUL",
                ",y~0,5~1,7~2,9~3,21~ | DOUBTFUL",
                ",y~1,5~2,7~3,9~4,21~ | DOUBTFUL",
                "y~1.5~2.5~4.25~8.25 | DOUBTFUL",
                "t,y~0,1.5~1,2.5~,4 | DOUBTFUL",
                "t,u,y~0,1,5~1,2,7~2,6,9~,3,21 | DOUBTFUL",
                "t,y~0,10.1~1,6.0~2,3.8~,20.3 | MEASUREMENTS",
                "t,y~1,1~2,2~3,3 | MEASUREMENTS",
                "t,y~1,1~2,2~3,3~4,6 | MEASUREMENTS",
                "t,y,note~1,1,a~2,2,~3,3,b~4,6, | MEASUREMENTS",
                "y~1~-1~1~1 | MEASUREMENTS",
                "y~1~2~4~8~16~32~64~128~256 | MEASUREMENTS"
            })
    void aSumTakesFurtherSigns(String text, TotalsRow.Verdict verdict) throws IOException {
        TableFile file = TableFile.ofData(write(text));
        try (Stream<TableRow> rows = file.rowsAndComments()) {
            DataLayout layout = new DataLayoutFinder(file, rows.toList()).find("y"::equals);
            TotalsRow last = new TotalsRow(file, layout, DataRows.forEach(file, layout, (row, index) -> {}));
            assertThat(last.judge(layout.headings().indexOf("y"))).isEqualTo(verdict);
        }
    }

    @Test
    void totalsAreRefusedWhetherAColumnIsReadByNameOrByPosition() throws IOException {
        DataFile file = new DataFile(write("t,y~0,10.1~1,6.0~2,3.8~,19.9~"));
        String cause = "t.csv:5: the cell in column 2, 'y', is the sum of those above it";
        assertThatThrownBy(() -> file.table("y"::equals)).hasMessageContaining(cause);
        assertThatThrownBy(() -> file.table(any -> false).matrix(BitSet.valueOf(new long[] {2})))
                .hasMessageContaining(cause);
    }
}
