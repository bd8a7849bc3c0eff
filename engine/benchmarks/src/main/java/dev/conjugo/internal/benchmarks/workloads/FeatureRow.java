package dev.conjugo.internal.benchmarks.workloads;

/** One observation's features, as a row of a design matrix. */
interface FeatureRow {
    double dot(double[] x);

    /** Adds the row, times the factor, to g. */
    void addTo(double[] g, double factor);

    static FeatureRow dense(double[] values) {
        return new FeatureRow() {
            @Override
            public double dot(double[] x) {
                double sum = 0;
                for (int j = 0; j < values.length; j++) {
                    sum += values[j] * x[j];
                }
                return sum;
            }

            @Override
            public void addTo(double[] g, double factor) {
                for (int j = 0; j < values.length; j++) {
                    g[j] += factor * values[j];
                }
            }
        };
    }

    static FeatureRow sparse(int[] columns, double[] values) {
        return new FeatureRow() {
            @Override
            public double dot(double[] x) {
                double sum = 0;
                for (int k = 0; k < values.length; k++) {
                    sum += values[k] * x[columns[k]];
                }
                return sum;
            }

            @Override
            public void addTo(double[] g, double factor) {
                for (int k = 0; k < values.length; k++) {
                    g[columns[k]] += factor * values[k];
                }
            }
        };
    }
}
