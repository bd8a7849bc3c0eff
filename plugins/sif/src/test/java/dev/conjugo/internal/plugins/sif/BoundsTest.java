package dev.conjugo.internal.plugins.sif;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BoundsTest {
    /** Y keeps the default bounds unless a card names it. */
    private static String file(String cards) {
        return "NAME\nVARIABLES\n|X\n|Y\nGROUPS\nN|G|X|1.0\nBOUNDS\n" + cards.replace(',', '\n') + "\nENDATA";
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "UP|B|X|5.0; 0; 5",
                "LO|B|X|-2.0; -2; Infinity",
                "MI|B|X; -Infinity; 0",
                "UP|B|X|0.0; -Infinity; 0",
                "FR|B|X; -Infinity; Infinity",
                "FX|B|X|3.0; 3; 3",
                "LO|B|X|-1.0D+20,UP|B|X|1.0D+21; -Infinity; Infinity",
                "LO|B|X|-9.0D+19; -9e19; Infinity"
            })
    void cardsGiveTheBounds(String cards, double lower, double upper) {
        SifProblem problem = SifText.read(file(cards));
        assertThat(problem.lowerBounds(2)).containsExactly(lower, 0);
        assertThat(problem.upperBounds(2)).containsExactly(upper, Double.POSITIVE_INFINITY);
    }

    @Test
    void fixedVariablesAloneAreNoBounds() {
        SifProblem problem = SifText.read(file("FX|B|X|3.0,FR|B|Y"));
        assertThat(problem.lowerBounds(2)).isEmpty();
        assertThat(problem.upperBounds(2)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"UNCONSTRAINED, FIXED", "BOUNDED, BOX", "ALL, BOX FIXED"})
    void aFolderYieldsWhatIsSelected(Selection selection, String names, @TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("BOX.SIF"), SifText.fixed(file("UP|B|X|5.0")));
        Files.writeString(folder.resolve("FIXED.SIF"), SifText.fixed(file("FX|B|X|3.0,FR|B|Y")));
        assertThat(new SifReader(Map.of()).readFolder(folder, SifReader.filesAt(folder), selection))
                .map(problem -> problem.name().orElseThrow())
                .isEqualTo(List.of(names.split(" ")));
    }
}
