package dev.conjugo.internal.embedded;

import dev.conjugo.api.Objective;
import dev.conjugo.api.SplitObjective;
import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Objectives written as a user would write them. */
final class Functions {
    static final Objective ROSENBROCK = (x, g) -> {
        double f = 0;
        for (int i = 0; i < x.length; i += 2) {
            double gap = x[i + 1] - x[i] * x[i];
            f += 100 * gap * gap + (1 - x[i]) * (1 - x[i]);
            g[i] = -400 * x[i] * gap - 2 * (1 - x[i]);
            g[i + 1] = 200 * gap;
        }
        return f;
    };

    private Functions() {}

    static double[] rosenbrockStart(int n) {
        return IntStream.range(0, n).mapToDouble(i -> i % 2 == 0 ? -1.2 : 1).toArray();
    }

    /** A function of x[0] alone. */
    static Objective scalar(DoubleUnaryOperator f, DoubleUnaryOperator slope) {
        return (x, g) -> {
            g[0] = slope.applyAsDouble(x[0]);
            return f.applyAsDouble(x[0]);
        };
    }

    static SplitObjective split(Objective objective) {
        return new SplitObjective() {
            @Override
            public double value(double[] x) {
                return objective.valueAndGradient(x, new double[x.length]);
            }

            @Override
            public void gradient(double[] x, double[] gradient) {
                objective.valueAndGradient(x, gradient);
            }
        };
    }

    /** Σ 10^(4i/n)·(xᵢ − 1)² + (xᵢ − 1)⁴. */
    static double badlyScaled(double[] x, double[] g) {
        double f = 0;
        for (int i = 0; i < x.length; i++) {
            double weight = Math.pow(10, 4.0 * i / x.length);
            double u = x[i] - 1;
            f += weight * u * u + u * u * u * u;
            g[i] = 2 * weight * u + 4 * u * u * u;
        }
        return f;
    }

    /** In coordinates turned by many random plane rotations. */
    static Objective rotated(Objective objective, int n, long seed) {
        Random random = new Random(seed);
        int[] axes = random.ints(20L * n, 0, n).toArray();
        return (x, g) -> {
            double[] z = x.clone();
            IntStream.range(0, axes.length / 2).forEach(turn -> turn(z, axes[2 * turn], axes[2 * turn + 1], 0.6));
            double f = objective.valueAndGradient(z, g);
            IntStream.iterate(axes.length / 2 - 1, turn -> turn >= 0, turn -> turn - 1)
                    .forEach(turn -> turn(g, axes[2 * turn], axes[2 * turn + 1], -0.6));
            return f;
        };
    }

    private static void turn(double[] v, int i, int j, double sine) {
        if (i != j) {
            double first = 0.8 * v[i] - sine * v[j];
            v[j] = sine * v[i] + 0.8 * v[j];
            v[i] = first;
        }
    }

    /** On 400 samples of correlated features, with a ridge of 1e-3. */
    static Objective logisticRegression(int n, long seed) {
        Random random = new Random(seed);
        double[] truth = random.doubles(n, -1, 1).toArray();
        double[][] rows = new double[400][n];
        for (double[] row : rows) {
            Arrays.setAll(row, j -> (j == 0 ? 0 : 0.9 * row[j - 1]) + 0.44 * random.nextGaussian());
            double label = random.nextDouble() < 1 / (1 + Math.exp(-dot(row, truth))) ? 1 : -1;
            Arrays.setAll(row, j -> label * row[j]);
        }
        return (x, g) -> {
            double f = 5e-4 * dot(x, x);
            Arrays.setAll(g, j -> 1e-3 * x[j]);
            for (double[] row : rows) {
                double margin = dot(row, x);
                f += Math.log1p(Math.exp(-margin)) / rows.length;
                double pull = 1 / (1 + Math.exp(margin)) / rows.length;
                Arrays.setAll(g, j -> g[j] - pull * row[j]);
            }
            return f;
        };
    }

    private static double dot(double[] u, double[] v) {
        return IntStream.range(0, u.length).mapToDouble(i -> u[i] * v[i]).sum();
    }
}
