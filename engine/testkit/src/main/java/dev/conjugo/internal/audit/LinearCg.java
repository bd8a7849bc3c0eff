package dev.conjugo.internal.audit;

import java.util.SplittableRandom;
import java.util.function.Function;

/** Does a direction reduce to linear CG on a quadratic under an exact search? */
final class LinearCg {
    private static final String TOPIC = "quadratic";
    private static final double[] EIGENVALUES = {0.7, 1.3, 2.1, 3.2, 4.6, 6.5};

    private LinearCg() {}

    /** Linear CG is the method whose directions are all conjugate, so that it ends in n steps. */
    static Finding compare(Subject subject) {
        int n = EIGENVALUES.length;
        Function<StepState, double[]> rule = PartOutputs.newEvaluator(subject);
        double[] g = Numbers.gaussian(new SplittableRandom(1), n);
        double[] d = Numbers.times(-1, g);
        double[] conjugate = d;
        double f = 10;
        for (int k = 1; k < n; k++) {
            double[] hessianTimesD = new double[n];
            for (int i = 0; i < n; i++) {
                hessianTimesD[i] = EIGENVALUES[i] * d[i];
            }
            double slope = Numbers.dot(g, d);
            double alpha = -slope / Numbers.dot(d, hessianTimesD);
            StepState state = new StepState(
                    k, alpha, f + alpha * slope / 2, f, Numbers.combination(1, g, alpha, hessianTimesD), g, d);
            conjugate = Numbers.combination(
                    -1, state.g(), Numbers.dot(state.g(), state.g()) / Numbers.dot(g, g), conjugate);
            d = rule.apply(state);
            g = state.g();
            f = state.f();
            if (!Numbers.areParallel(d, conjugate)) {
                double degrees =
                        Math.toDegrees(2 * Math.asin(Numbers.distance(Numbers.unit(d), Numbers.unit(conjugate)) / 2));
                return Finding.note(
                        TOPIC,
                        "It is not linear CG on a quadratic under an exact search: after step " + k
                                + " its direction is "
                                + (Double.isFinite(degrees) ? Numbers.format(degrees, 2) + "° off." : "not finite."));
            }
        }
        return Finding.ok(TOPIC, "On a quadratic under an exact search it is linear CG, and so ends in n steps.");
    }
}
