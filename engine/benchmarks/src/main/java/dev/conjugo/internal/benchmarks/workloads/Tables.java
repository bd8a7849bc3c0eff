package dev.conjugo.internal.benchmarks.workloads;

import java.util.Arrays;

/** Made-up tables of measurements, with a row for each observation. */
final class Tables {
    private static final int FACTORS = 5;

    private Tables() {}

    /**
     * Positive, skewed and strongly correlated columns, as of one object measured in many ways. Each is log-normal in a few shared
     * factors and some noise of its own. Its unit lies between the two powers of ten, and it varies by 10% to 50% of its mean.
     */
    static double[][] measurements(Sampler sampler, int rows, int columns, double lowPower, double highPower) {
        double[][] factors = new double[rows][];
        Arrays.setAll(factors, i -> sampler.normals(FACTORS, 1));
        double[][] table = new double[rows][columns];
        for (int j = 0; j < columns; j++) {
            double[] loadings = sampler.normals(FACTORS, 0.35);
            // The first factor is the object's size, which raises every measurement.
            loadings[0] = sampler.uniform(0.3, 1);
            FeatureRow shared = FeatureRow.dense(loadings);
            double noise = sampler.uniform(0.05, 0.5);
            double spread = sampler.uniform(0.1, 0.5);
            double unit = StrictMath.pow(10, sampler.uniform(lowPower, highPower));
            for (int i = 0; i < rows; i++) {
                table[i][j] = unit * StrictMath.exp(spread * (shared.dot(factors[i]) + noise * sampler.normal()));
            }
        }
        return table;
    }

    /** A copy in which each column has mean 0 and variance 1. */
    static double[][] standardised(double[][] table) {
        double[][] result = new double[table.length][table[0].length];
        for (int j = 0; j < table[0].length; j++) {
            double mean = 0;
            for (double[] row : table) {
                mean += row[j] / table.length;
            }
            double variance = 0;
            for (double[] row : table) {
                variance += (row[j] - mean) * (row[j] - mean) / table.length;
            }
            for (int i = 0; i < table.length; i++) {
                result[i][j] = (table[i][j] - mean) / Math.sqrt(variance);
            }
        }
        return result;
    }

    static FeatureRow[] rows(double[][] table) {
        return Arrays.stream(table).map(FeatureRow::dense).toArray(FeatureRow[]::new);
    }
}
