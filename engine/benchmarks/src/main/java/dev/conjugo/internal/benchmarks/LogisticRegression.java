package dev.conjugo.internal.benchmarks;

import dev.conjugo.api.SplitObjective;
import java.util.Arrays;

/** The logistic loss as a careful programmer writes it: an array for each row, one pass, and one exponential a row. */
final class LogisticRegression implements SplitObjective {
    private final double[][] rows;
    private final double[] labels;

    /** @param labels each 1 or −1 */
    LogisticRegression(double[][] rows, double[] labels) {
        this.rows = rows;
        this.labels = labels;
    }

    @Override
    public double value(double[] x) {
        double f = 0;
        for (int i = 0; i < rows.length; i++) {
            double t = -labels[i] * dot(rows[i], x);
            f += Math.max(t, 0) + log1p(Math.exp(-Math.abs(t)));
        }
        return f;
    }

    @Override
    public void gradient(double[] x, double[] gradient) {
        valueAndGradient(x, gradient);
    }

    @Override
    public double valueAndGradient(double[] x, double[] gradient) {
        Arrays.fill(gradient, 0);
        double f = 0;
        for (int i = 0; i < rows.length; i++) {
            double[] row = rows[i];
            double t = -labels[i] * dot(row, x);
            double small = Math.exp(-Math.abs(t));
            f += Math.max(t, 0) + log1p(small);
            double weight = -labels[i] * Math.max(small, Math.copySign(1, t)) / (1 + small);
            for (int j = 0; j < row.length; j++) {
                gradient[j] += weight * row[j];
            }
        }
        return f;
    }

    /** As accurate as Math.log1p here, and several times faster. */
    private static double log1p(double small) {
        double rounded = 1 + small;
        return Math.log(rounded) - (rounded - 1 - small) / rounded;
    }

    private static double dot(double[] row, double[] x) {
        double sum = 0;
        for (int j = 0; j < row.length; j++) {
            sum += row[j] * x[j];
        }
        return sum;
    }
}
