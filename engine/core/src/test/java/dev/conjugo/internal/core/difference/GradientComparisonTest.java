package dev.conjugo.internal.core.difference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.conjugo.api.Objective;
import dev.conjugo.internal.core.bounds.Bounds;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class GradientComparisonTest {
    private static final double[] ROOMS = {0, 0, 1e-4, 0.01, 1, Double.POSITIVE_INFINITY};

    /** Σ exp(xᵢ) + sin(xᵢ)/2, with one entry of its gradient 1% off, unless that index is −1. */
    private static Objective objective(Bounds bounds, int wrong) {
        return (x, gradient) -> {
            assertThat(bounds.contains(x)).isTrue();
            double f = 0;
            for (int i = 0; i < x.length; i++) {
                f += Math.exp(x[i]) + Math.sin(x[i]) / 2;
                gradient[i] = (Math.exp(x[i]) + Math.cos(x[i]) / 2) * (i == wrong ? 1.01 : 1);
            }
            return f;
        };
    }

    @Property(seed = "1", tries = 40)
    void withinAnyBoxARightGradientPassesAndAWrongEntryIsFound(@ForAll long seed) {
        Random random = new Random(seed);
        int n = random.nextBoolean() ? 1 + random.nextInt(8) : 400;
        double[] x = random.doubles(n, -1, 1).toArray();
        double[] lower = new double[n];
        double[] upper = new double[n];
        for (int i = 0; i < n; i++) {
            lower[i] = x[i] - ROOMS[random.nextInt(ROOMS.length)];
            upper[i] = x[i] + ROOMS[random.nextInt(ROOMS.length)];
        }
        int wrong = random.nextInt(n);
        upper[wrong] = Math.max(upper[wrong], x[wrong] + 0.01);
        Bounds bounds = Bounds.of(lower, upper, n, List.of());

        GradientComparison right = GradientComparison.at(objective(bounds, -1), x, bounds);
        assertThat(right.isConclusive()).isTrue();
        assertThat(right.isWrong()).as(right.toString()).isFalse();
        GradientComparison found = GradientComparison.at(objective(bounds, wrong), x, bounds);
        assertThat(found.isWrong()).isTrue();
        assertThat(found.index()).isEqualTo(wrong);
        assertThat(found.difference().estimate()).isCloseTo(Math.exp(x[wrong]) + Math.cos(x[wrong]) / 2, within(1e-4));
    }

    @Test
    void anInfiniteCurvatureOnTheBoundIsNoFault() {
        Objective power = (x, gradient) -> {
            gradient[0] = 1.5 * Math.sqrt(x[0]);
            return x[0] * Math.sqrt(x[0]);
        };
        Bounds bounds = Bounds.of(new double[] {0}, new double[0], 1, List.of());
        GradientComparison comparison = GradientComparison.at(power, new double[1], bounds);
        assertThat(comparison.isConclusive()).isTrue();
        assertThat(comparison.isWrong()).isFalse();
    }

    @Test
    void fixedVariablesAloneAllowNoComparison() {
        Bounds bounds = Bounds.of(new double[] {1}, new double[] {1}, 2, List.of());
        assertThat(GradientComparison.at(objective(bounds, 0), new double[] {1, 1}, bounds)
                        .isConclusive())
                .isFalse();
    }
}
