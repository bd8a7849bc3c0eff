package dev.conjugo.internal.core.optimality;

import dev.conjugo.internal.core.difference.DifferenceSteps;
import dev.conjugo.internal.core.difference.Stencil;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The Hessian at a point, by central differences of 2n gradients. It is scaled to a unit diagonal, so that its eigenvalues do not
 * depend on the units of f or of any variable. A variable that a bound holds is left out, by a row of the identity.
 */
final class Hessian {
    /** Differences of gradients cannot tell an eigenvalue below this from 0. */
    private static final double LEAST_EIGENVALUE = 1e-10;
    /** Nor one below this multiple of the matrix's error along its eigenvector. */
    private static final double ERROR_MARGIN = 3;
    /** The factor of safety on the curvature that the gradient may have caused. */
    private static final double SLOPE_MARGIN = 100;
    /** A weak curvature is measured again where f has risen by this multiple of its noise, within this many steps. */
    private static final double CLEAR_RISE = 1e3;

    private static final double LONGEST_REMEASURE = 1e6;
    /** The result counts if it exceeds this multiple of the squared resolution. */
    private static final double WEAKEST = 100;
    /** An eigenvector moves a variable if its entry is above this fraction of the largest. */
    private static final double INVOLVED = 0.05;

    private final int n;
    private final boolean[] isHeld;
    private final Stencil[] stencils;
    /** For each variable, the change in f over its step that the gradient fails to explain. */
    private final double[] contradictions;
    /** The move in each variable over which its curvature alone would change f by ½. */
    private final double[] units;

    private final double span;
    /** The scaled curvature that the gradient would give a level valley that bends over the variables' sizes. */
    private final double slopeEffect;

    private final SymmetricEigen eigen;
    /** For each eigenvalue, the least size that can be told from 0. */
    private final double[] resolutions;

    Hessian(Neighbourhood around) {
        n = around.point.n();
        isHeld = new boolean[n];
        IntStream.range(0, n).forEach(i -> isHeld[i] = around.isHeld(i));
        stencils = new Stencil[n];
        contradictions = new double[n];
        double[][] columns = new double[n][];
        DifferenceSteps steps = DifferenceSteps.forHessian(n, around.evaluator.isGradientByDifferences());
        for (int i = 0; i < n; i++) {
            columns[i] = sampleColumn(around, steps, i);
        }
        units = new double[n];
        Arrays.setAll(units, i -> unit(columns, i, around.noise()));
        span = IntStream.range(0, n)
                .mapToDouble(i -> Math.pow(around.extent(i) / units[i], 2))
                .max()
                .orElseThrow();
        slopeEffect = IntStream.range(0, n)
                .mapToDouble(i ->
                        Math.abs(around.point.gradient()[i]) * units[i] * units[i] / Math.max(around.size(i), step(i)))
                .max()
                .orElseThrow();
        double[][] symmetric = new double[n][n];
        double[][] asymmetry = new double[n][n];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                double ij = columns[i][j] * units[i] * units[j];
                double ji = columns[j][i] * units[j] * units[i];
                symmetric[i][j] = i == j && around.isHeld(i) ? 1 : (ij + ji) / 2;
                asymmetry[i][j] = (ij - ji) / 2;
            }
        }
        eigen = new SymmetricEigen(symmetric);
        resolutions = new double[n];
        for (int k = 0; k < n; k++) {
            double error = errorAlong(eigen.vectors[k], asymmetry);
            if (around.evaluator.isGradientByDifferences()) {
                error += noiseAlong(eigen.vectors[k], around);
            }
            resolutions[k] = Math.max(LEAST_EIGENVALUE, ERROR_MARGIN * error);
        }
    }

    /**
     * Whether an eigenvalue is so small that it may come from the slope that is left. The valley of a product ab is level, but has
     * curvature wherever the gradient is not 0.
     */
    boolean mayOweCurvatureToSlope() {
        return IntStream.range(0, n)
                .anyMatch(k -> eigen.values[k] > resolutions[k] && eigen.values[k] < SLOPE_MARGIN * slopeEffect);
    }

    /** How much the curvature would change f over the variables' extents. */
    double span() {
        return span;
    }

    /**
     * Short steps cannot tell a weak curvature from none, so each doubtful eigenvector is followed until f has clearly risen. If f
     * rises as a parabola does, that is the eigenvalue. A curved valley rises as a fourth power instead, and stays doubtful.
     */
    void remeasureWeakCurvatures(Neighbourhood around) {
        for (int k : doubtfulEigenvalues()) {
            double[] direction = direction(k);
            double squareLength = IntStream.range(0, n)
                    .mapToDouble(i -> Math.pow(direction[i] / units[i], 2))
                    .sum();
            // Below this, the curvature could come from the eigenvector's own error.
            double least = WEAKEST * resolutions[k] * resolutions[k];
            for (double t = 1; t <= LONGEST_REMEASURE && eigen.values[k] > -resolutions[k]; t *= 10) {
                double bend = bend(around, direction, t);
                if (!(Math.abs(bend) < CLEAR_RISE * around.noise())) {
                    double curvature = bend / (t * t * squareLength);
                    if (curvature > least && Math.abs(bend(around, direction, 30 * t) / (30 * 30 * bend) - 1) < 0.2) {
                        eigen.values[k] = curvature;
                        resolutions[k] = curvature / 2;
                    }
                    break;
                }
            }
        }
    }

    /** f(x + t·direction) + f(x − t·direction) − 2f(x). */
    private static double bend(Neighbourhood around, double[] direction, double t) {
        EvaluatedPoint centre = around.point;
        return (around.evaluator.value(centre.moved(t, direction)) - centre.f())
                + (around.evaluator.value(centre.moved(-t, direction)) - centre.f());
    }

    private double[] sampleColumn(Neighbourhood around, DifferenceSteps steps, int i) {
        EvaluatedPoint centre = around.point;
        double x = centre.x()[i];
        if (around.evaluator.bounds().fixes(i)) {
            stencils[i] = new Stencil(1, Double.NaN, Double.NaN);
            return new double[n];
        }
        Map<Double, double[]> gradients = new HashMap<>();
        stencils[i] = steps.sample(i, x, around.sizes, around.evaluator.bounds(), around.level(), entry -> {
            double[] moved = centre.x().clone();
            moved[i] = entry;
            if (around.isHeld(i)) {
                return around.evaluator.value(moved);
            }
            EvaluatedPoint sample = around.evaluator.evaluate(moved);
            if (!sample.isFinite()) {
                return Double.NaN;
            }
            gradients.put(entry, sample.gradient());
            return sample.f();
        });
        double step = stencils[i].step();
        // The centre stands in for a side that lies outside the domain or the bounds.
        double[] above = gradients.getOrDefault(x + step, centre.gradient());
        double[] below = gradients.getOrDefault(x - step, centre.gradient());
        boolean isCentral = gradients.containsKey(x + step) && gradients.containsKey(x - step);
        double width = isCentral ? 2 * step : step;
        // Simpson's rule on the slopes gives the change in f, unless they are wrong or differ widely.
        double slope = centre.gradient()[i];
        double error = Math.abs(stencils[i].slope() - (below[i] + 4 * slope + above[i]) / 6);
        double doubt = Math.abs(above[i] - slope) + Math.abs(below[i] - slope) + 0.1 * Math.abs(slope);
        contradictions[i] = isCentral && error > doubt ? error * step : 0;
        double[] column = new double[n];
        Arrays.setAll(column, j -> around.isHeld(j) ? 0 : (above[j] - below[j]) / width);
        return column;
    }

    /** 1/√|Hᵢᵢ|, kept finite where that curvature is 0. */
    private double unit(double[][] columns, int i, double noise) {
        double step = step(i);
        double change = Math.max(Math.abs(columns[i][i]) * step * step, Math.max(noise, Double.MIN_NORMAL));
        for (int j = 0; j < n; j++) {
            change = Math.max(change, Math.ulp(1.0) * Math.abs(columns[i][j]) * step * step(j));
        }
        return step / Math.sqrt(change);
    }

    /** The true Hessian is symmetric, so the asymmetry shows how large the errors are. They are taken as independent. */
    private static double errorAlong(double[] vector, double[][] asymmetry) {
        double square = 0;
        for (int i = 0; i < vector.length; i++) {
            for (int j = 0; j < vector.length; j++) {
                double term = vector[i] * asymmetry[i][j] * vector[j];
                square += term * term;
            }
        }
        return Math.sqrt(square);
    }

    /** Differences of differences are nearly symmetric whatever their error, so that is estimated from the steps. */
    private double noiseAlong(double[] vector, Neighbourhood around) {
        double error = 0;
        for (int i = 0; i < n; i++) {
            double relativeNoise = isHeld[i] ? 0 : around.noise() * Math.pow(units[i] / step(i), 2);
            double truncation = Math.min(Math.pow(step(i) / around.size(i), 2), 1e-6);
            // The power allows for the inner steps being the shorter ones.
            error += vector[i] * vector[i] * (Math.pow(relativeNoise, 0.8) + truncation);
        }
        return error;
    }

    Stencil stencil(int i) {
        return stencils[i];
    }

    /** The step of the differences in variable i. */
    double step(int i) {
        return stencils[i].step();
    }

    double unit(int i) {
        return units[i];
    }

    /** The variables whose entries of the gradient contradict the values, by far more than noise can. */
    List<Integer> contradictedEntries(double noise) {
        return IntStream.range(0, n)
                .filter(i -> contradictions[i] > 1e3 * noise)
                .boxed()
                .toList();
    }

    /** The eigenvalues that are not clearly positive, from the lowest. */
    List<Integer> doubtfulEigenvalues() {
        return IntStream.range(0, n)
                .filter(k -> !(eigen.values[k] > resolutions[k]))
                .boxed()
                .sorted((one, other) -> Double.compare(eigen.values[one], eigen.values[other]))
                .toList();
    }

    /** Eigenvector k in the problem's units, as long as it can be with no entry beyond its variable's step. */
    double[] direction(int k) {
        double[] direction = new double[n];
        Arrays.setAll(direction, i -> eigen.vectors[k][i] * units[i]);
        double steps = stepsIn(direction);
        Arrays.setAll(direction, i -> direction[i] / steps);
        return direction;
    }

    /** The length of a move, as the most steps that it takes in any variable. */
    double stepsIn(double[] move) {
        return IntStream.range(0, n)
                .mapToDouble(i -> Math.abs(move[i]) / step(i))
                .max()
                .orElseThrow();
    }

    IntStream variablesOf(int k) {
        double largest = Arrays.stream(eigen.vectors[k]).map(Math::abs).max().orElseThrow();
        return IntStream.range(0, n).filter(i -> Math.abs(eigen.vectors[k][i]) > INVOLVED * largest);
    }

    /** −H⁻¹g. Each eigenvalue counts by its size, and as at least its resolution, so the step goes downhill. */
    NewtonStep newtonStep(double[] gradient) {
        double[] whole = new double[n];
        double[] determined = new double[n];
        double decrease = 0;
        double undeterminedDecrease = 0;
        for (int k = 0; k < n; k++) {
            double slope = 0;
            for (int i = 0; i < n; i++) {
                slope += isHeld[i] ? 0 : eigen.vectors[k][i] * units[i] * gradient[i];
            }
            double length = slope / Math.max(Math.abs(eigen.values[k]), resolutions[k]);
            boolean isDetermined = eigen.values[k] > resolutions[k];
            decrease += slope * length / 2;
            undeterminedDecrease += isDetermined ? 0 : slope * length / 2;
            for (int i = 0; i < n; i++) {
                double move = -length * eigen.vectors[k][i] * units[i];
                whole[i] += move;
                determined[i] += isDetermined ? move : 0;
            }
        }
        return new NewtonStep(whole, determined, decrease, undeterminedDecrease);
    }

    /**
     * A Newton step, with the decrease in f that it predicts.
     *
     * @param determined its part along the eigenvectors whose curvature is clearly positive
     * @param undeterminedDecrease the share of the decrease along the others
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record NewtonStep(double[] whole, double[] determined, double decrease, double undeterminedDecrease) {}
}
