package dev.conjugo.internal.plugins.linesearches;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.conjugo.api.LineSearch;
import dev.conjugo.internal.audit.MoreThuenteLines;
import dev.conjugo.internal.audit.TestLine;
import dev.conjugo.internal.fixtures.Parts;
import dev.conjugo.internal.fixtures.RandomLines;
import dev.conjugo.internal.fixtures.SearchClaims;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The six functions of Moré and Thuente's paper, with the evaluations and steps of its tables I to VI. */
class MoreThuenteTest {
    @ParameterizedTest(name = "function {0} from {3}")
    @CsvSource({
        "1, 0.001, 0.1, 1e-3, 6, 1.4", "1, 0.001, 0.1, 1e-1, 3, 1.4", "1, 0.001, 0.1, 1e1, 1, 10",
                "1, 0.001, 0.1, 1e3, 4, 37",
        "2, 0.1, 0.1, 1e-3, 12, 1.6", "2, 0.1, 0.1, 1e-1, 8, 1.6", "2, 0.1, 0.1, 1e1, 8, 1.6",
                "2, 0.1, 0.1, 1e3, 11, 1.6",
        "3, 0.1, 0.1, 1e-3, 12, 1.0", "3, 0.1, 0.1, 1e-1, 12, 1.0", "3, 0.1, 0.1, 1e1, 10, 1.0",
                "3, 0.1, 0.1, 1e3, 13, 1.0",
        "4, 0.001, 0.001, 1e-3, 4, 0.085", "4, 0.001, 0.001, 1e-1, 1, 0.10", "4, 0.001, 0.001, 1e1, 3, 0.35",
                "4, 0.001, 0.001, 1e3, 4, 0.83",
        "5, 0.001, 0.001, 1e-3, 6, 0.075", "5, 0.001, 0.001, 1e-1, 3, 0.078", "5, 0.001, 0.001, 1e1, 7, 0.073",
                "5, 0.001, 0.001, 1e3, 8, 0.076",
        "6, 0.001, 0.001, 1e-3, 13, 0.93", "6, 0.001, 0.001, 1e-1, 11, 0.93", "6, 0.001, 0.001, 1e1, 8, 0.92",
                "6, 0.001, 0.001, 1e3, 11, 0.92"
    })
    void takesThePapersSteps(int number, double delta, double sigma, double first, int evaluations, double step) {
        TestLine line = MoreThuenteLines.function(number);
        double alpha = new MoreThuente(new WolfeConditions(delta, sigma, 0, true), 60).search(line, first);
        assertThat(line.trials()).hasSize(evaluations);
        assertThat(alpha).isCloseTo(step, withinPercentage(3));
        assertThat(SearchClaims.decrease(delta, 0)
                        .and(SearchClaims.strongCurvature(sigma))
                        .holds(line, alpha))
                .isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"strong-wolfe", "wolfe", "more-thuente", "hager-zhang", "exact"})
    void everySearchOnSlopesSolvesAllSix(String name) {
        LineSearch search = new Parts(new LineSearches()).create(LineSearch.class, name);
        for (int number = 1; number <= 6; number++) {
            for (double first : new double[] {1e-3, 1e-1, 1e1, 1e3}) {
                RandomLines.Sample sample = new RandomLines.Sample(MoreThuenteLines.function(number), first);
                assertThat(SearchClaims.run(
                                search, SearchClaims.decrease(0, 0).and(SearchClaims.weakCurvature(0.9)), sample))
                        .as("function %d from %s", number, first)
                        .isPositive();
            }
        }
    }
}
