package dev.conjugo.internal.core.optimality;

import dev.conjugo.internal.core.bounds.Bounds;
import dev.conjugo.internal.core.optimality.Finding.Kind;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * Checks a point of many variables with a few gradients, each after a small random move of all variables. The change in entry i of
 * the gradient shows how large row i of the Hessian is. Variable i has settled if its entry is far smaller than that change: a
 * tiny relative move would cancel it. This is the componentwise backward error, which does not depend on any units.
 */
public final class SampledCheck {
    /** Each variable moves by up to this fraction of its size. */
    private static final double MOVE = 1e-6;
    /** A relative move of this size must be enough to cancel each entry of the gradient. */
    private static final double TOLERANCE = 1e-7;
    /** The terms of a row may cancel by chance, so a variable gets this many moves to show that it has settled. */
    private static final int MOST_SAMPLES = 3;
    /** A variable whose size is no guide moves by at most this fraction of the largest size. */
    private static final double LONGEST_MOVE = 1e-3;
    /** A method that stops while a variable needs a relative move of this size is taken to need better scales. */
    private static final double FAR_OFF = 1e-2;

    /** The gradient is compared with values over this many moves, and is wrong if it errs by this multiple of the noise. */
    private static final double CHECKING_MOVES = 10;

    private static final double CLEAR_ERROR = 1e3;
    private static final int MOST_CURVATURE_STEPS = 20;

    /**
     * How the method came to the point.
     *
     * @param gradients that the run has taken
     * @param isCrawling whether f has all but reached 0, and the method gains next to nothing though x still moves
     * @param isStuck whether its last round made no progress
     */
    public record Descent(long gradients, boolean isCrawling, boolean isStuck) {}

    private final Neighbourhood around;
    private final EvaluatedPoint point;
    private final int n;
    private final Descent descent;
    private final HessianProducts products;
    /** The move of each variable. */
    private final double[] moves;
    /** The largest change that the moves made in each entry of the gradient. */
    private final double[] changes;

    private final BitSet unsettled = new BitSet();

    private SampledCheck(Neighbourhood around, Descent descent) {
        this.descent = descent;
        this.around = around;
        point = around.point;
        n = point.n();
        products = new HessianProducts(around);
        moves = new double[n];
        changes = new double[n];
    }

    public static Finding examine(Neighbourhood around, Descent descent) {
        return new SampledCheck(around, descent).examine();
    }

    private Finding examine() {
        double largestSize = setMoves();
        if (!around.evaluator.isGradientTrusted() && valuesContradictGradient()) {
            return Finding.of(Kind.WRONG_GRADIENT, point, List.of());
        }
        unsettled.set(0, n);
        for (int count = 0; count < MOST_SAMPLES && !unsettled.isEmpty(); count++) {
            int before = unsettled.cardinality();
            if (!products.sampleRows(moves, changes)) {
                return Finding.of(Kind.UNSETTLED, point, List.of());
            }
            clearSettled(TOLERANCE / MOVE, changes);
            if (count > 0 && unsettled.cardinality() > before / 2) {
                break;
            }
        }
        if (!unsettled.isEmpty()) {
            clearThoseWithNothingToGain(LONGEST_MOVE * largestSize);
        }
        if (!unsettled.isEmpty()) {
            return unsettledFinding();
        }
        // The search for negative curvature may add a twentieth to the run's gradients.
        int curvatureSteps = (int) Math.min(2 + descent.gradients() / 20, MOST_CURVATURE_STEPS);
        Optional<EvaluatedPoint> lower =
                products.negativeCurvature(moves, changes, curvatureSteps).flatMap(this::scan);
        return lower.isPresent() ? Finding.of(Kind.UNSETTLED, lower.get(), List.of()) : checkFlatVariables();
    }

    /** Returns the largest size of a variable, or 1 if none has a size. */
    private double setMoves() {
        double fraction = relativeMove();
        double smallest = Double.POSITIVE_INFINITY;
        double largest = 0;
        BitSet sizeless = new BitSet();
        for (int i = 0; i < n; i++) {
            double size = around.size(i);
            if (size > 0) {
                moves[i] = fraction * size;
                smallest = size < smallest ? size : smallest;
                largest = size > largest ? size : largest;
            } else {
                sizeless.set(i);
            }
        }
        for (int i = sizeless.nextSetBit(0); i >= 0; i = sizeless.nextSetBit(i + 1)) {
            moves[i] = fraction * widthOr(i, largest > 0 ? smallest : 1);
        }
        return largest > 0 ? largest : 1;
    }

    /** The other tests read gradients alone, so two values check the slope along a random direction. */
    private boolean valuesContradictGradient() {
        SplittableRandom random = new SplittableRandom(0);
        double[] direction = new double[n];
        double slope = 0;
        for (int i = 0; i < n; i++) {
            double move = CHECKING_MOVES * moves[i] * random.nextDouble(-1, 1);
            direction[i] = around.evaluator.bounds().room(i, point.x()[i]) > Math.abs(move) ? move : 0;
            slope += direction[i] * point.gradient()[i];
        }
        double up = around.evaluator.value(point.moved(1, direction)) - point.f();
        double down = around.evaluator.value(point.moved(-1, direction)) - point.f();
        // Curvature or a kink would show in the sum of the two, and may explain an error of that size.
        double error = Math.abs((up - down) / 2 - slope) - Math.abs(up + down) - 0.1 * Math.abs(slope);
        if (error > CLEAR_ERROR * around.noise()) {
            around.measureNoise();
        }
        return error > CLEAR_ERROR * around.noise();
    }

    /** For a variable that has always been 0, its bounds are the best hint of its unit. */
    private double widthOr(int i, double otherwise) {
        Bounds bounds = around.evaluator.bounds();
        double width = bounds.upper().get(i) - bounds.lower().get(i);
        return Double.isFinite(width) && !bounds.fixes(i) ? width : otherwise;
    }

    /** A gradient from differences is noisy, and shows a change only over a move as long as its own steps. */
    private double relativeMove() {
        return around.evaluator.isGradientByDifferences() && around.largestValue() > 0
                ? Math.max(MOVE, Math.cbrt(around.noise() / around.largestValue()))
                : MOVE;
    }

    private void clearSettled(double fraction, double[] change) {
        for (int i = unsettled.nextSetBit(0); i >= 0; i = unsettled.nextSetBit(i + 1)) {
            unsettled.set(i, !(Math.abs(point.gradient()[i]) <= fraction * change[i]));
        }
    }

    /**
     * A variable at a singular minimum, or one that is 0 but for rounding, never passes a relative test. So each that is left
     * moves just far enough to lower f negligibly. If that would cancel its slope, or bring it to a bound, it has nothing more to give.
     */
    private void clearThoseWithNothingToGain(double longestMove) {
        double[] move = new double[n];
        double[] change = new double[n];
        double gain = negligible();
        for (int i = unsettled.nextSetBit(0); i >= 0; i = unsettled.nextSetBit(i + 1)) {
            double slope = point.gradient()[i];
            unsettled.set(i, !(Math.abs(slope) * around.evaluator.bounds().roomAlong(i, point.x()[i], -slope) <= gain));
        }
        for (int count = 0; count < MOST_SAMPLES && !unsettled.isEmpty(); count++) {
            Arrays.setAll(
                    move, i -> unsettled.get(i) ? Math.min(gain / Math.abs(point.gradient()[i]), longestMove) : 0);
            int before = unsettled.cardinality();
            if (!products.sampleRows(move, change)) {
                return;
            }
            clearSettled(1, change);
            if (unsettled.cardinality() > before / 2) {
                return;
            }
        }
    }

    private double negligible() {
        // A variable that can gain only a thousandth of what is left is not why the method crawls.
        return Math.max(around.negligibleChange(span()), descent.isCrawling() ? 1e-3 * Math.abs(point.f()) : 0);
    }

    private double span() {
        double span = 0;
        for (int i = 0; i < n; i++) {
            span += changes[i] / moves[i] * around.extent(i) * around.extent(i);
        }
        return span;
    }

    private Finding unsettledFinding() {
        if (around.hasVanished()) {
            return Finding.of(Kind.ASYMPTOTE, point, unsettled.stream().boxed().toList());
        }
        // A slope too small to change f over a variable's whole size means a plateau, or a size that misleads.
        double[] direction = new double[n];
        boolean isLevel = true;
        for (int i = unsettled.nextSetBit(0); i >= 0; i = unsettled.nextSetBit(i + 1)) {
            direction[i] = -Math.copySign(moves[i], point.gradient()[i]);
            isLevel &= Math.abs(point.gradient()[i]) * around.size(i) <= around.visibleChange();
        }
        if (isLevel) {
            around.measureNoise();
            LineScan scan = new LineScan(around, direction);
            Optional<EvaluatedPoint> lower = scan.pointBelow(point.f() - negligible());
            if (lower.isPresent()) {
                return Finding.of(Kind.UNSETTLED, lower.get(), List.of());
            }
            if (scan.risesOnOneSide()) {
                return Finding.of(
                        Kind.PLATEAU, point, unsettled.stream().boxed().toList());
            }
        }
        boolean isFarOff =
                unsettled.stream().anyMatch(i -> Math.abs(point.gradient()[i]) > FAR_OFF / MOVE * changes[i]);
        double[] scales = isFarOff || descent.isStuck() ? products.equilibrate(moves) : Finding.SAME_SCALES;
        return new Finding(Kind.UNSETTLED, point, List.of(), scales);
    }

    private Finding checkFlatVariables() {
        Optional<EvaluatedPoint> inside =
                new CornerSearch(around, moves).descent().flatMap(this::scan);
        if (inside.isPresent()) {
            return Finding.of(Kind.UNSETTLED, inside.get(), List.of());
        }
        BitSet flat = flatVariables();
        if (flat.isEmpty()) {
            return Finding.of(descent.isCrawling() ? Kind.FLAT_VALLEY : Kind.SAMPLED_MINIMUM, point, List.of());
        }
        double[] direction = new double[n];
        flat.stream().forEach(i -> direction[i] = Math.copySign(moves[i], point.x()[i]));
        Optional<EvaluatedPoint> lower = scan(direction);
        if (lower.isPresent()) {
            return Finding.of(Kind.UNSETTLED, lower.get(), List.of());
        }
        Kind kind = flat.cardinality() == n && !around.hasReachedZero(span()) ? Kind.PLATEAU : Kind.FLAT_VARIABLES;
        return Finding.of(kind, point, flat.stream().boxed().toList());
    }

    private BitSet flatVariables() {
        BitSet flat = new BitSet();
        for (int i = 0; i < n; i++) {
            if (changes[i] == 0 && around.evaluator.bounds().room(i, point.x()[i]) > moves[i]) {
                flat.set(i);
            }
        }
        return flat;
    }

    private Optional<EvaluatedPoint> scan(double[] direction) {
        around.measureNoise();
        return new LineScan(around, direction).pointBelow(point.f() - negligible());
    }
}
