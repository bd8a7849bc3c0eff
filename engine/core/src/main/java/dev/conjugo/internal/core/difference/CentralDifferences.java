package dev.conjugo.internal.core.difference;

import dev.conjugo.api.SplitObjective;
import dev.conjugo.internal.core.bounds.Bounds;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;

/** Gradients from the values of a function, for one run. At a bound, or at the edge of the domain, a difference is one-sided. */
public final class CentralDifferences implements SplitObjective {
    /** The noise is measured again when |f| has changed by this factor, as it may or may not shrink with f. */
    private static final double REMEASURE = 1e3;

    private final ToDoubleFunction<double[]> function;
    private final Bounds bounds;
    private final DifferenceSteps steps;
    private final VariableSizes sizes;

    // The latest value, which a gradient at the same point needs too.
    private final double[] latestPoint;
    private double latestValue;

    private double firstValue = Double.NaN;
    private double valueAtNoise = Double.NaN;
    private long gradients;
    /** It is also measured at ever longer intervals, since the start may have given no hint of the variables' units. */
    private long nextMeasurement;

    private double noise;
    private double resolution;

    public CentralDifferences(ToDoubleFunction<double[]> function, int n, Bounds bounds) {
        this.bounds = bounds;
        this.function = function;
        steps = DifferenceSteps.forGradient(n);
        sizes = new VariableSizes(n);
        latestPoint = new double[n];
        Arrays.fill(latestPoint, Double.NaN);
    }

    public ToDoubleFunction<double[]> function() {
        return function;
    }

    /** The least slope that the noise in f let the latest gradient show, in every variable. */
    public double resolution() {
        return resolution;
    }

    @Override
    public double value(double[] x) {
        if (!Arrays.equals(x, latestPoint)) {
            latestValue = function.applyAsDouble(x);
            System.arraycopy(x, 0, latestPoint, 0, x.length);
        }
        return latestValue;
    }

    /** It moves x, and puts it back. */
    @Override
    public void gradient(double[] x, double[] gradient) {
        double f = value(x);
        if (!Double.isFinite(f)) {
            Arrays.fill(gradient, Double.NaN);
            return;
        }
        firstValue = Double.isNaN(firstValue) ? f : firstValue;
        if (f <= firstValue) { // A trial that overshoots says nothing of the variables' sizes.
            sizes.include(x);
        }
        DifferenceSteps.Level level = levelAt(x, f);
        resolution = 0;
        for (int i = 0; i < x.length; i++) {
            if (bounds.fixes(i)) {
                gradient[i] = 0;
                continue;
            }
            double entry = x[i];
            int variable = i;
            DoubleUnaryOperator valueAt = moved -> {
                x[variable] = bounds.clamp(variable, moved);
                return function.applyAsDouble(x);
            };
            try {
                Stencil stencil = steps.sample(i, entry, sizes, bounds, level, valueAt);
                gradient[i] = stencil.isTwoSided() ? stencil.slope() : oneSidedSlope(stencil, i, entry, f, valueAt);
                resolution = Math.max(resolution, level.noise() / stencil.step());
            } finally {
                x[i] = entry;
            }
        }
    }

    private DifferenceSteps.Level levelAt(double[] x, double f) {
        double magnitude = Math.abs(f);
        double largest = Math.max(magnitude, Math.abs(firstValue));
        boolean isDue = gradients >= nextMeasurement && f <= firstValue;
        gradients++;
        if (isDue || !(magnitude <= REMEASURE * valueAtNoise && valueAtNoise <= REMEASURE * magnitude)) {
            nextMeasurement = isDue ? 4 * gradients - 2 : nextMeasurement;
            noise = NoiseEstimate.near(moved -> function.applyAsDouble(bounds.project(moved)), x, sizes, f, largest);
            valueAtNoise = magnitude;
        }
        return new DifferenceSteps.Level(f, Math.max(noise, Math.ulp(f) / 2), largest);
    }

    /** By the parabola through x and two points on the side where f is finite. */
    private double oneSidedSlope(Stencil stencil, int i, double x, double f, DoubleUnaryOperator valueAt) {
        boolean goesUp = Double.isFinite(stencil.up());
        double step = goesUp ? stencil.step() : -stencil.step();
        double near = goesUp ? stencil.up() : stencil.down();
        double far =
                bounds.clamp(i, x + 2 * step) == x + 2 * step ? valueAt.applyAsDouble(x + 2 * step) - f : Double.NaN;
        return Double.isFinite(far) ? (4 * near - far) / (2 * step) : near / step;
    }
}
