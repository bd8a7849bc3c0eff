package dev.conjugo.internal.plugins.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.conjugo.api.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * NIST's nonlinear regressions, from the folder that NIST_STRD names. It holds a CSV file for each, and certified.csv with
 * the columns data, model, unknown, start_1, start_2, value and sum_of_squares.
 */
class NistTest {
    /** The certified values have 11 digits, so they leave residuals of about 1e-11 where the fit is exact. */
    private static final double ROUNDING = 1e-19;

    @TestFactory
    Stream<DynamicTest> theCertifiedValuesGiveTheCertifiedSumOfSquares() throws IOException {
        String name = System.getenv("NIST_STRD");
        assumeTrue(name != null, "NIST_STRD is not set");
        Path folder = Path.of(String.valueOf(name));
        Map<String, List<String[]>> models = Files.readAllLines(folder.resolve("certified.csv")).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .collect(Collectors.groupingBy(row -> row[0], TreeMap::new, Collectors.toList()));
        assertThat(models).isNotEmpty();
        return models.entrySet().stream()
                .map(model -> dynamicTest(
                        model.getKey(), () -> check(folder.resolve(model.getKey() + ".csv"), model.getValue())));
    }

    private static void check(Path data, List<String[]> rows) {
        Map<String, String> unknowns = new LinkedHashMap<>();
        rows.forEach(row -> unknowns.put(row[2], row[5]));
        String formula = "sum((" + rows.get(0)[1].replace("~", "- (") + "))^2)";
        Problem problem = TypedParts.problem(Map.of("formula", formula, "data", data, "unknowns", unknowns));
        int n = rows.size();
        double f = problem.objective(n).valueAndGradient(problem.start(n), new double[n]);
        double certified = Double.parseDouble(rows.get(0)[6]);
        if (certified < ROUNDING) {
            assertThat(f).isLessThan(ROUNDING);
        } else {
            assertThat(f).isCloseTo(certified, withinPercentage(1e-7));
        }
    }
}
