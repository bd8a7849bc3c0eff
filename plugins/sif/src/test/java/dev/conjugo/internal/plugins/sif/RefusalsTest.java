package dev.conjugo.internal.plugins.sif;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.conjugo.api.SplitObjective;
import dev.conjugo.internal.plugins.sif.card.Deck;
import dev.conjugo.internal.plugins.sif.card.SifException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RefusalsTest {
    private static String refusal(String file) {
        return catchThrowableOfType(SifException.class, () -> SifText.read(file))
                .describe(Path.of("T"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '"',
            value = {
                "GROUPS,E|CON|X|1.0; T:9: the group 'CON' is an equality constraint",
                "GROUPS,XL|C(1); T:9: the group 'C1' is an inequality constraint",
                "LO|B|X|6.0,UP|B|X|5.0; T:9: the variable 'X' has the lower bound 6.0 and the upper bound 5.0",
                "VARIABLES,|Y,BOUNDS,UP|B|Y|-1.0; T:11: the variable 'Y' has the lower bound 0.0 and the upper bound -1.0",
                "LO|B|X|1.0D+20; T:8: the variable 'X' has the lower bound 1.0E20",
                "VARIABLES,|Y|'INTEGER'; T:9: the variable 'Y' is marked 'INTEGER'",
                "VARIABLES,|Y|INTEGER; T:9: the variable 'Y' is marked INTEGER, and integer variables are not",
                "VARIABLES,X|Y(1)|ZERO-ONE; T:9: the variable 'Y(1)' is marked ZERO-ONE",
                "ENDATA,ELEMENTS,TEMPORARIES,F|BESSEL; T:11: it calls the external Fortran routine 'BESSEL'",
                "FR|B|Z; T:8: the variable 'Z' has not been declared",
                "QQ|B|X; T:8: 'QQ' in columns 2 and 3 is not a code of the BOUNDS section",
                "LO|B|X|1.0.0; T:8: field 4 (columns 25 to 36) must hold a number, not '1.0.0'",
                "RM|A|B|2.0; T:8: the real parameter 'B' has no value yet",
                "RF|A|SQRT|-1.0; T:8: the parameter 'A' would be NaN",
                "ID|K|0|1; T:8: the parameter 'K' would be Infinity",
                "DO|I|1||2; T:8: this loop has no OD or ND card",
                "DO|I|1||2,DI|I|0,ND|; T:8: the loop's increment is 0",
                "DO|I|1||999999999,ND|; T:8: the loops run more than the limit of 200,000,000 cards",
                "STARTPOINT; T:8: 'STARTPOINT' is not a section",
                "GROUPS,N|G|'SCALE'|0.0; T:9: a group's scale divides it",
                "ELEMENT TYPE,EV|SQ|V,ELEMENT USES,T|E|SQ,GROUP USES,E|G|E; T:9: the type 'SQ' is not defined in the file's ELEMENTS part",
                "ELEMENT TYPE,EV|SQ|V,ELEMENT USES,T|E|SQ,GROUP USES,E|G|E,ENDATA,ELEMENTS,INDIVIDUALS,T|SQ,F|||V; T:11: the element 'E' does not set its variable 'V'",
                "ELEMENT TYPE,EV|SQ|V,ELEMENT USES,V|E|V||X,GROUP USES,E|G|E; T:11: the element 'E' has no type"
            })
    void theDataPartIsRefusedWithLineAndCause(String cards, String message) {
        assertThat(refusal("NAME\nVARIABLES\n|X\nGROUPS\nN|G|X|1.0\nBOUNDS\nFR|B|X\n" + cards.replace(',', '\n')
                        + "\nENDATA"))
                .startsWith(message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '"',
            value = {
                "F|||T*(1+T; T:20: in the expression, after 'T*(1+T': a ')' is missing",
                "F|||T*Q; 'Q' is not a variable or parameter",
                "F|||GAMMA(T); no intrinsic function GAMMA of 1 argument",
                "F|||T.GT.1; a logical value stands where a number is needed",
                "F|||2(T); an operator is missing",
                "F|||A*T; T:20: this depends on 'A', which has not been assigned",
                "A|B||T; T:20: 'B' is not under TEMPORARIES",
                "I|A|A|T; T:20: 'A' is not logical",
                "G|||T; T:19: the type 'F' has no F card",
                "F+|||T; T:20: this continuation card follows no expression"
            })
    void aFunctionIsRefusedWithLineAndCause(String card, String message) {
        assertThat(refusal(SifText.function(card))).contains(message);
    }

    @Test
    void whatIsNoWholeFileIsRefused() {
        assertThat(refusal("")).isEqualTo("T: has no NAME card, so it is not a SIF file");
        assertThat(refusal("NAME\nVARIABLES\n|X")).isEqualTo("T:3: the file ends without an ENDATA card");
        assertThat(refusal("NAME\nVARIABLES\n \tX\nENDATA")).startsWith("T:3: a tab");
    }

    /** {@link MutatedFilesIT} tries many more. Set the property {@code sif.fuzz} to a folder, to mutate its files. */
    @Property(seed = "1", tries = 100)
    void aMutatedFileGivesAFunctionOrACleanError(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        List<String> lines = new ArrayList<>(original(random)
                .lines()
                .filter(line -> !line.startsWith("*") && !line.isBlank())
                .toList());
        for (int count = 1 + random.nextInt(3); count > 0; count--) {
            mutate(lines, random);
        }
        try {
            SifProblem problem = SifProblem.of(Path.of("T"), Deck.parse(String.join("\n", lines)), Map.of(), 1_000_000);
            double[] x = problem.start(0);
            SplitObjective objective = problem.objective(x.length);
            assertThat((Double) objective.valueAndGradient(x, new double[x.length]))
                    .isEqualTo((Double) objective.value(x));
        } catch (SifException refused) {
            assertThat(refused.describe(Path.of("T"))).matches("(?s)T:\\d+: .{10,}|T: has no .*");
        }
    }

    private static String original(Random random) throws IOException {
        String folder = System.getProperty("sif.fuzz");
        if (folder == null) {
            return SifText.medley();
        }
        List<Path> files = SifReader.filesAt(Path.of(folder));
        return Files.readString(files.get(random.nextInt(files.size())), StandardCharsets.ISO_8859_1);
    }

    private static void mutate(List<String> lines, Random random) {
        int at = random.nextInt(lines.size());
        String line = lines.get(at);
        String other = lines.get(random.nextInt(lines.size()));
        int column = random.nextInt(line.length() + 1);
        String alphabet = "0123456789 ()+-*/.,$'DEINXZ";
        String symbol = "" + alphabet.charAt(random.nextInt(alphabet.length()));
        String rest = line.substring(Math.min(column + 1, line.length()));
        switch (random.nextInt(7)) {
            case 0 -> lines.remove(at);
            case 1 -> lines.add(at, other);
            case 2 -> lines.set(at, line.substring(0, column) + symbol + rest);
            case 3 -> lines.set(at, line.substring(0, column) + symbol + line.substring(column));
            case 4 -> lines.set(at, line.substring(0, column) + rest);
            case 5 -> lines.set(at, line.substring(0, column) + other.substring(Math.min(column, other.length())));
            default ->
                lines.set(
                        at,
                        line.replaceFirst(
                                "\\d+(\\.\\d*)?",
                                List.of("0", "-1", "2000000000", "1D308").get(random.nextInt(4))));
        }
    }
}
