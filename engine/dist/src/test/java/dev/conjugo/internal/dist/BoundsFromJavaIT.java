package dev.conjugo.internal.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.conjugo.Conjugo;
import dev.conjugo.GradientCheck;
import dev.conjugo.Options;
import dev.conjugo.Result;
import dev.conjugo.api.Objective;
import java.util.List;
import org.junit.jupiter.api.Test;

class BoundsFromJavaIT {
    private static final double INF = Double.POSITIVE_INFINITY;
    private static final double[] CENTRE = {-1, 3, 0.5, 7};
    private static final double[] LOWER = {0, -INF, 0, 2};
    private static final double[] UPPER = {INF, 1, 1, 2};
    private static final Options BOXED = Options.defaults().lowerBounds(LOWER).upperBounds(UPPER);

    private int calls;

    /** The squared distance from the centre. It throws outside the bounds. */
    private double distance(double[] x, double[] gradient) {
        calls++;
        double f = 0;
        for (int i = 0; i < x.length; i++) {
            assertThat(x[i]).isBetween(LOWER[i], UPPER[i]);
            gradient[i] = 2 * (x[i] - CENTRE[i]);
            f += gradient[i] * gradient[i] / 4;
        }
        return f;
    }

    @Test
    void withOrWithoutAGradientTheResultNamesTheVariablesOnABound() {
        double[] start = {5, -5, 5, -5};
        Options yaml = Options.fromYaml("{method: cg, lower: [0, -inf, 0, 2], upper: [.inf, 1, 1, 2]}");
        for (Result result : List.of(
                Conjugo.minimize(this::distance, start, BOXED),
                Conjugo.minimize(this::distance, start, yaml),
                Conjugo.minimize(x -> distance(x, new double[4]), start, BOXED))) {
            assertThat(result.converged()).as(result.toString()).isTrue();
            assertThat(result.x()).containsExactly(new double[] {0, 1, 0.5, 2}, within(1e-6));
            assertThat(result.indicesOnLowerBound()).containsExactly(0, 3);
            assertThat(result.indicesOnUpperBound()).containsExactly(1, 3);
        }
        assertThat(start).containsExactly(5, -5, 5, -5);
    }

    @Test
    void anArrayIsCopiedAndAnEmptyOneDropsTheBounds() {
        double[] lower = {1};
        Options options = Options.defaults().lowerBounds(lower).maxIterations(100);
        lower[0] = 9;
        assertThat(Conjugo.minimize(x -> x[0] * x[0] + x[1] * x[1], new double[] {3, 4}, options)
                        .x())
                .containsExactly(1, 1);
        Result free = Conjugo.minimize(x -> x[0] * x[0], new double[] {3}, options.lowerBounds());
        assertThat(free.x()[0]).isCloseTo(0, within(1e-6));
        assertThat(free.indicesOnLowerBound()).isEmpty();
    }

    @Test
    void badBoundsAreRefusedBeforeAnyEvaluation() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Options.defaults().lowerBounds(0, Double.NaN))
                .withMessageContaining("index 1 is NaN");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Options.defaults().lowerBounds(0, 0, 3).upperBounds(2))
                .withMessageContaining("index 2, 3.0, is above");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Options.fromYaml("{lower: 1, upper: 0}"))
                .withMessageContaining("is above");
        for (int n : new int[] {3, 5}) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> Conjugo.minimize(this::distance, new double[n], BOXED))
                    .withMessageContaining("4 lower bounds for n = " + n);
        }
        assertThat(calls).isZero();
    }

    @Test
    void aSolverWithoutBoundsIsRefusedInEitherOrder() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> BOXED.method("commons-math"))
                .withMessageContaining("cannot keep to bounds");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Options.defaults().method("commons-math").lowerBounds(0))
                .withMessageContaining("cannot keep to bounds");
    }

    @Test
    void theGradientIsCheckedFromInside() {
        double[] outside = {-5, 5, 5, 5};
        assertThat(Conjugo.checkGradient(this::distance, outside, BOXED).passed())
                .isTrue();
        Objective wrong = (x, gradient) -> {
            double f = distance(x, gradient);
            gradient[1] /= 2;
            return f;
        };
        GradientCheck check = Conjugo.checkGradient(wrong, outside, BOXED);
        assertThat(check.passed()).isFalse();
        assertThat(check.index()).isEqualTo(1);
        assertThat(check.estimated()).isCloseTo(-4, within(1e-8));
    }
}
