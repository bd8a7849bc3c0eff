package dev.conjugo.internal.core.optimality;

import java.util.Arrays;
import java.util.Optional;

/**
 * Looks for a lower value on both sides of a point, along a direction in which the gradient and the curvature are no guide: from
 * a saddle, or across a plateau.
 */
final class LineScan {
    private static final double GROWTH = 4;
    private static final int MOST_STEPS = 40;
    /** While f stays level, the scan goes on until a variable has moved by this multiple of its extent. */
    private static final double REACH = 4;
    /** An extent counts as at least this many first moves, as it means little for a variable that has stayed near 0. */
    private static final double LEAST_STEPS = 16;
    /** A first move that raises f by this fraction of its largest value was too long. */
    private static final double STEEP = 1e-6;
    /** A level stretch longer than this fraction of the reach is a plateau, at whose end a well may lie. */
    private static final double PLATEAU = 1e-3;

    private final Neighbourhood around;
    private final double[] direction;
    private final double reach;
    private double lowestValue;
    private double stepOfLowest;
    private double latestRise;
    private int levelSides;

    /** @param direction the first move, which should be short */
    LineScan(Neighbourhood around, double[] direction) {
        this.around = around;
        this.direction = direction;
        double steps = Double.POSITIVE_INFINITY;
        for (int i = 0; i < direction.length; i++) {
            if (direction[i] != 0) {
                steps = Math.min(steps, Math.max(LEAST_STEPS, around.extent(i) / Math.abs(direction[i])));
            }
        }
        reach = REACH * steps;
        lowestValue = around.point.f() - around.visibleChange();
        scan(1);
        scan(-1);
    }

    /** The lowest point of the scan, if f is below this value there. */
    Optional<EvaluatedPoint> pointBelow(double value) {
        return stepOfLowest == 0 || lowestValue >= value
                ? Optional.empty()
                : Optional.of(around.evaluator.evaluate(around.point.moved(stepOfLowest, direction)))
                        .filter(EvaluatedPoint::isFinite);
    }

    /** Whether f fails to rise on one side, for as far as the scan went. */
    boolean staysLevel() {
        return levelSides > 0;
    }

    boolean risesOnOneSide() {
        return levelSides == 1;
    }

    private void scan(int side) {
        double end = endWithinBounds(side);
        if (end == 0) {
            return;
        }
        double level = 0;
        double t = 1;
        for (int count = 0; count < MOST_STEPS; count++, t *= GROWTH) {
            double lowestBefore = lowestValue;
            if (rises(side * t)) {
                if (count == 0) {
                    backOff(side);
                } else if (level > PLATEAU * reach && stepOfLowest == 0) {
                    bisect(side * level, side * t);
                }
                return;
            }
            level = t;
            if (t >= end || (t >= reach && lowestValue == lowestBefore)) {
                break;
            }
        }
        // A bound close by ends the line, and that is no plateau.
        levelSides += end > Math.max(1, PLATEAU * reach) ? 1 : 0;
    }

    /** The step at which the last variable meets its bound, and the projected path ends. */
    private double endWithinBounds(int side) {
        double[] along = Arrays.stream(direction).map(entry -> side * entry).toArray();
        return around.evaluator.bounds().pathEnd(around.point.x(), along, Double.POSITIVE_INFINITY);
    }

    /** A variable that f ignores on its own gets a very long first move, which may have leapt over the way down. */
    private void backOff(int side) {
        double t = 1;
        for (int count = 0; count < MOST_STEPS && !(latestRise <= STEEP * around.largestValue()); count++) {
            t /= GROWTH;
            rises(side * t);
        }
    }

    /** Closes in on where f leaves its level, since a narrow well may lie just before the rise. */
    private void bisect(double level, double risen) {
        double near = level;
        double far = risen;
        int stepsSinceFound = 0;
        for (int count = 0; count < MOST_STEPS && stepsSinceFound < 8; count++) {
            double middle = (near + far) / 2;
            if (rises(middle)) {
                far = middle;
            } else {
                near = middle;
            }
            stepsSinceFound += stepOfLowest == 0 ? 0 : 1;
        }
    }

    /** Notes the value, and says whether it is visibly above the point's, or not finite. */
    private boolean rises(double t) {
        double value = around.evaluator.value(around.point.moved(t, direction));
        latestRise = value - around.point.f();
        if (value < lowestValue) {
            lowestValue = value;
            stepOfLowest = t;
        }
        return !(value <= around.point.f() + around.visibleChange());
    }
}
