package dev.conjugo.internal.plugins.reports.published;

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

class PublishedCountsTest {
    @TempDir
    Path folder;

    private PublishedCounts read(String text) throws IOException {
        return PublishedCounts.read(Files.writeString(
                folder.resolve("p.csv"), text.replace("~", "\n").replace('\'', '"')));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "R write.csv    | '','problem','n','hs_noi','hs_time'~'1','p',1000,'1065',0.25~'2','q',2,'Fail',NA~",
                "R write.csv2   | '';'problem';'n';'hs_noi';'hs_time'~'1';'p';1000;'1065';0,25~'2';'q';2;'F';NA~",
                "R write.table  | 'problem' 'n' 'hs.noi' 'hs.time'~'1' 'p' 1e+03 1065 0.25~'2' 'q' 2 Inf NA~",
                "pandas         | ,problem,n,hs_noi,hs_time~0,p,1000,1065.0,0.25~1,q,2,inf,~",
                "R, row names   | '','n','hs_noi','hs_time'~'p',1000,1065,0.25~'q',2,Inf,NA~",
                "MATLAB, rows   | Row,n,hs_noi,hs_time~p,1000,1065,0.25~q,2,Inf,NaN~",
                "NumPy          | # problem n hs_noi hs_time~p 1000 1065 0.25~q 2 inf nan~",
                "pandas twice   | ,Unnamed: 0,problem,n,hs_noi,hs_time~0,0,p,1000,1065,0.25~1,1,q,2,F,~",
                "MATLAB         | problem,n,hs_noi,hs_time~p,1000,1065,0.25~q,2,Inf,NaN~",
                "Excel          | Table 2,,,~problem,n,hs_noi,hs_time~p,'1,000','1,065',0.25~q,2,failed,#N/A~,,,~",
                "Excel, German  | problem;n;hs_noi;hs_time~p;1.000;1.065;0,25~q;2;F;~",
                "a printed one  | #,problem,n,hs noi,hs time~,,,(steps),(s)~1,p,1 000,1 065,0.25~2,q,2,***,~Total,,,1065,0.25~"
            })
    void aTableIsReadAsProgramsSaveIt(String program, String text) throws IOException {
        PublishedCounts counts = read(text);
        assertThat(counts.rows())
                .containsExactly(
                        new PublishedCounts.Row("p", 1000, List.of(1065.0, 0.25)),
                        new PublishedCounts.Row("q", 2, List.of(PublishedCounts.FAILED, Double.NaN)));
        assertThat(counts.warnings()).isEmpty();
    }

    @Test
    void aRowThatIsLeftOutIsNamed() throws IOException {
        PublishedCounts counts = read("problem,n,hs_noi~p,2,7~,4,8~P,2,9~Source: the paper~");
        assertThat(counts.rows()).containsExactly(new PublishedCounts.Row("p", 2, List.of(7.0)));
        assertThat(counts.warnings())
                .containsExactly(
                        "Line 3 names no problem, and is left out. Give each row its problem's name.",
                        "Line 4 repeats 'P' with n = 2 from line 2, and is left out.",
                        "Line 5 has no counts for 'Source: the paper', and is left out.");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "problem,n,hs_noi~p,2,#DIV/0! | p.csv:2: '#DIV/0!' under hs_noi is not a count",
                "problem,n,hs_noi~p,2,-3      | p.csv:2: '-3' under hs_noi is not a count",
                "problem,n,hs_noi~p,2,1,065   | p.csv:2: this row has 4 cells",
                "problem,n,hs_noi~p,NA,3      | p.csv:2: n must be a number",
                "problem,hs_noi,hs noi~p,1,2  | p.csv:1: the column 'hs noi' comes twice"
            })
    void whatCannotBeACountIsRefusedByItsLine(String text, String error) {
        assertThatThrownBy(() -> read(text)).hasMessageContaining(error);
    }
}
