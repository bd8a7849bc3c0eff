package dev.conjugo.internal.plugins.sif;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.conjugo.api.Problem;
import dev.conjugo.api.SplitObjective;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Compares with an independent evaluator's values, which lie in values.csv beside the folder MASTSIF. */
class CollectionIT {
    @TempDir
    Path folder;

    @TestFactory
    Stream<DynamicTest> everyRowOfTheReferenceMatches() throws IOException {
        assumeTrue(MastsifFolder.folder().isPresent(), "MASTSIF is not set");
        Path table = Path.of(MastsifFolder.folder().get()).toAbsolutePath().resolveSibling("values.csv");
        assumeTrue(Files.exists(table), "there is no " + table);
        List<String> rows = Files.readAllLines(table);
        assertThat(rows).hasSizeGreaterThan(1);
        return rows.stream()
                .skip(1)
                .map(row -> row.split(",", -1))
                .map(row -> DynamicTest.dynamicTest(row[0] + " " + row[1], () -> compare(row)));
    }

    /** That evaluator keeps seven digits of an internal variable's coefficients, so it takes 3.14159265 for 3.141593. */
    private static List<String> asTheReferenceReadIt(Path file) throws IOException {
        return Files.readAllLines(file, StandardCharsets.ISO_8859_1).stream()
                .map(line -> !line.startsWith(" R  ")
                        ? line
                        : Pattern.compile("\\d\\.\\d{7,}")
                                .matcher(line)
                                .replaceAll(digits -> new BigDecimal(digits.group()).round(new MathContext(7))
                                        + " ".repeat(digits.group().length() - 8)))
                .toList();
    }

    private void compare(String[] row) throws IOException {
        String[] setting = row[1].split("=", -1);
        Path file = Files.write(
                folder.resolve(row[0] + ".SIF"),
                asTheReferenceReadIt(MastsifFolder.find(row[0]).orElseThrow()),
                StandardCharsets.ISO_8859_1);
        Problem problem = new SifReader(row[1].isEmpty() ? Map.of() : Map.of(setting[0], setting[1])).readFile(file);
        int n = Integer.parseInt(row[2]);
        double[] x = problem.start(n);
        assertThat(x).as(row[0]).hasSize(n);
        SplitObjective objective = (SplitObjective) problem.objective(n);
        compareAt(objective, x, row, 3);
        Arrays.setAll(x, i -> x[i] + 0.01 * Math.sin(i + 1) * Math.max(Math.abs(x[i]), 0.01));
        compareAt(objective, x, row, 6);
    }

    private static void compareAt(SplitObjective objective, double[] x, String[] row, int column) {
        double[] g = new double[x.length];
        double f = objective.valueAndGradient(x, g);
        double[] expected = Stream.of(row)
                .skip(column)
                .limit(3)
                .mapToDouble(Double::parseDouble)
                .toArray();
        assertThat(f)
                .as("f of " + row[0])
                .isCloseTo(expected[0], within(1e-8 * Math.abs(expected[0])))
                .isEqualTo(objective.value(x));
        assertThat(Math.sqrt(Arrays.stream(g).map(entry -> entry * entry).sum()))
                .as("‖g‖ of " + row[0])
                .isCloseTo(expected[1], within(1e-8 * expected[1]));
        assertThat(IntStream.range(0, g.length)
                        .mapToDouble(i -> g[i] * Math.sin(i + 1))
                        .sum())
                .as("Σ gᵢ sin(i) of " + row[0])
                .isCloseTo(expected[2], within(1e-8 * expected[1]));
    }
}
