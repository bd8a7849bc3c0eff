package dev.conjugo.internal.core.optimality;

import dev.conjugo.internal.core.bounds.Bounds;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * A variable on a bound with a slope of 0 is <em>degenerate</em>: it counts as held, but nothing presses it there. Several may
 * lower f together, as at a start of zeros. This looks for such a move into the box, by a projected power iteration.
 */
final class CornerSearch {
    private static final int MOST_STEPS = 30;

    private final Neighbourhood around;
    private final EvaluatedPoint point;
    private final Bounds bounds;
    private final double[] moves;
    private final int n;

    /** The moves give a short step for each variable. */
    CornerSearch(Neighbourhood around, double[] moves) {
        this.around = around;
        this.moves = moves;
        point = around.point;
        bounds = around.evaluator.bounds();
        n = point.n();
    }

    /** A short direction along which f falls. It takes two gradients unless some variables are degenerate, and none without bounds. */
    Optional<double[]> descent() {
        if (bounds.isNone() || IntStream.range(0, n).noneMatch(i -> around.isHeld(i) && !bounds.fixes(i))) {
            return Optional.empty();
        }
        SplittableRandom random = new SplittableRandom(0);
        double[] move = new double[n];
        Arrays.setAll(move, i -> around.isHeld(i) ? around.inward(i) * moves[i] * random.nextDouble(0.5, 1) : 0);
        double[] gradient = new double[n];
        BitSet degenerate = degenerateVariables(move, gradient);
        Arrays.setAll(move, i -> degenerate.get(i) ? move[i] : 0);
        for (int step = 0; step < MOST_STEPS && !degenerate.isEmpty(); step++) {
            if (!around.evaluator.gradient(point.moved(1, move), gradient)) {
                break;
            }
            double curvature = 0;
            double steepest = 0;
            for (int i = 0; i < n; i++) {
                gradient[i] = around.isHeld(i) && !degenerate.get(i) ? 0 : gradient[i] - point.gradient()[i];
                curvature += gradient[i] * move[i];
                steepest = Math.max(steepest, Math.abs(gradient[i]) * moves[i]);
            }
            if (curvature < 0) {
                return Optional.of(move);
            }
            if (!(steepest > 0) || !turnDownhill(move, gradient, steepest * (2 + step / 4.0))) {
                break;
            }
        }
        return Optional.empty();
    }

    /** Just inside its bound, a pressed variable's slope hardly depends on the distance. A degenerate one's grows with it. */
    private BitSet degenerateVariables(double[] move, double[] near) {
        BitSet degenerate = new BitSet();
        double[] far = new double[n];
        if (around.evaluator.gradient(point.moved(0.25, move), near)
                && around.evaluator.gradient(point.moved(1, move), far)) {
            IntStream.range(0, n)
                    .filter(i -> around.isHeld(i) && !bounds.fixes(i) && Math.abs(far[i] - near[i]) > Math.abs(near[i]))
                    .forEach(degenerate::set);
        }
        return degenerate;
    }

    /** Takes a step against the gradient within the bounds, and restores the move's length. False if nothing is left of it. */
    private boolean turnDownhill(double[] move, double[] gradient, double divisor) {
        double length = 0;
        for (int i = 0; i < n; i++) {
            double wanted = move[i] - gradient[i] * moves[i] / divisor * moves[i];
            move[i] = bounds.clamp(i, point.x()[i] + wanted) - point.x()[i];
            length = Math.max(length, Math.abs(move[i]) / moves[i]);
        }
        for (int i = 0; i < n && length > 0; i++) {
            move[i] /= length;
        }
        return length > 0;
    }
}
