package dev.conjugo.internal.core.optimality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SymmetricEigenTest {
    @Test
    void findsTheModesOfASecondDifference() {
        int n = 9;
        double[][] matrix = new double[n][n];
        IntStream.range(0, n).forEach(i -> Arrays.setAll(matrix[i], j -> i == j ? 2 : Math.abs(i - j) == 1 ? -1 : 0));
        SymmetricEigen eigen = new SymmetricEigen(matrix);
        double[] expected = new double[n];
        Arrays.setAll(expected, k -> 2 - 2 * Math.cos((k + 1) * Math.PI / (n + 1)));
        assertThat(Arrays.stream(eigen.values).sorted().toArray()).containsExactly(expected, within(1e-14));
        for (int k = 0; k < n; k++) {
            double angle = Math.acos(1 - eigen.values[k] / 2);
            double factor = Math.copySign(Math.sqrt(2.0 / (n + 1)), eigen.vectors[k][0]);
            Arrays.setAll(expected, i -> factor * Math.sin((i + 1) * angle));
            assertThat(eigen.vectors[k]).containsExactly(expected, within(1e-13));
        }
    }
}
