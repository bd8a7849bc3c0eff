package dev.conjugo.internal.embedded;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.conjugo.Conjugo;
import dev.conjugo.Options;
import dev.conjugo.Result;
import dev.conjugo.api.Objective;
import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;

/**
 * f and each variable are multiplied by factors from 1e-12 to 1e12. Nearly all runs converge, and each that does is at
 * the minimiser.
 */
class ScalingTest {
    @Property(seed = "1", tries = 400)
    void fewVariablesWithAGradient(@ForAll long seed) {
        Scaled problem = new Scaled(seed, 1, 8);
        Objective objective = seed % 2 == 0 ? problem : Functions.split(problem);
        problem.check(
                Conjugo.minimize(objective, problem.start, Options.defaults().method(seed % 3 == 0 ? "cg" : "auto")));
    }

    @Property(seed = "2", tries = 300)
    void fewVariablesWithoutAGradient(@ForAll long seed) {
        Scaled problem = new Scaled(seed, 1, 6);
        problem.check(Conjugo.minimize(x -> problem.valueAndGradient(x, new double[x.length]), problem.start));
    }

    @Property(seed = "3", tries = 12)
    void manyVariables(@ForAll long seed) {
        Scaled problem = new Scaled(seed, 20, 130);
        problem.check(Conjugo.minimize(problem, problem.start));
    }

    /** One of four functions of e = x/unit − centre, each with its only minimum at e = 0. Centres and starts are often 0. */
    private static final class Scaled implements Objective {
        final double[] start;
        private final double[] units;
        private final double[] centre;
        private final int shape;
        private final double factor;
        private final double constant;

        Scaled(long seed, int fewest, int most) {
            SplittableRandom random = new SplittableRandom(seed);
            int n = random.nextInt(fewest, most + 1);
            shape = random.nextInt(4);
            factor = Math.pow(10, random.nextDouble(-12, 12));
            constant = random.nextBoolean() ? 0 : random.nextDouble(5);
            units = random.doubles(n, -12, 12).map(power -> Math.pow(10, power)).toArray();
            double shareAtZero = random.nextInt(3) / 2.0;
            centre =
                    random.doubles(n, -1, 1).map(c -> Math.abs(c) < 0.2 ? 0 : c).toArray();
            start = new double[n];
            Arrays.setAll(
                    start,
                    i -> random.nextDouble() < shareAtZero ? 0 : units[i] * (centre[i] + random.nextDouble(-1, 1)));
        }

        private double[] errors(double[] x) {
            double[] e = new double[x.length];
            Arrays.setAll(e, i -> x[i] / units[i] - centre[i]);
            return e;
        }

        @Override
        public double valueAndGradient(double[] x, double[] g) {
            double[] e = errors(x);
            Arrays.fill(g, 0);
            double f = constant;
            for (int i = 0; i < e.length; i++) {
                int next = (i + 1) % e.length;
                double p = e[i];
                double q = e[next];
                double[] term = term(i % 2 == 0 && next > 0, p, q);
                f += term[0];
                g[i] += term[1];
                g[next] += term[2];
            }
            Arrays.setAll(g, i -> factor * g[i] / units[i]);
            return factor * f;
        }

        /** A term's value and its slopes in p and q. */
        private double[] term(boolean leadsPair, double p, double q) {
            double gap = q + 1 - (p + 1) * (p + 1);
            double sum = p + 0.3 * q;
            return switch (shape) {
                case 0 ->
                    leadsPair
                            ? new double[] {100 * gap * gap + p * p, 2 * p - 400 * (p + 1) * gap, 200 * gap}
                            : new double[] {p * p / 100, p / 50, 0};
                case 1 -> new double[] {p * p + 10 * (p - q) * (p - q), 2 * p + 20 * (p - q), 20 * (q - p)};
                case 2 -> new double[] {Math.exp(sum) - 1 - sum, Math.expm1(sum), 0.3 * Math.expm1(sum)};
                default ->
                    new double[] {
                        Math.hypot(1, p) + Math.pow(p - q, 4),
                        p / Math.hypot(1, p) + 4 * Math.pow(p - q, 3),
                        4 * Math.pow(q - p, 3)
                    };
            };
        }

        void check(Result result) {
            Statistics.collect(result.converged());
            Statistics.coverage(runs -> runs.check(true).percentage(share -> share >= 98));
            if (result.converged()) {
                assertThat(errors(result.x()))
                        .as(result.toString())
                        .containsExactly(new double[units.length], within(1e-5));
            }
        }
    }
}
