package dev.conjugo.internal.core.optimality;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** What a few products of the Hessian with vectors can tell. Each is the change in the gradient over a short move. */
final class HessianProducts {
    /** Curvature counts as negative below this fraction of what the rows' sizes suggest. */
    private static final double NEGATIVE = -1e-5;

    private static final int EQUILIBRATION_STEPS = 12;
    /** The most by which one step of equilibration changes a move. */
    private static final double LARGEST_FACTOR = 1e3;
    /** Equilibration aims at moves that change f by this fraction of its largest value. */
    private static final double CHANGE_IN_VALUE = 1e-12;

    private final Neighbourhood around;
    private final EvaluatedPoint point;
    private final int n;
    /** Seeded, so that a run repeats. */
    private final SplittableRandom random = new SplittableRandom(0);

    private final double[] moved;
    private final double[] product;

    HessianProducts(Neighbourhood around) {
        this.around = around;
        point = around.point;
        n = point.n();
        moved = new double[n];
        product = new double[n];
    }

    /**
     * Moves each variable by a random part of its move, and raises each entry of {@code changes} to the change in that entry of the
     * gradient. False if the gradient is not finite there.
     */
    boolean sampleRows(double[] moves, double[] changes) {
        moveAtRandom(moves);
        if (!multiply()) {
            return false;
        }
        for (int i = 0; i < n; i++) {
            changes[i] = Math.max(changes[i], Math.abs(product[i]));
        }
        return true;
    }

    private void moveAtRandom(double[] moves) {
        double[] x = point.x();
        for (int i = 0; i < n; i++) {
            moved[i] = x[i] + randomFactor() * moves[i];
        }
    }

    /**
     * A short direction of negative curvature, if conjugate gradients meet one while solving Hp = b for a random b. They are
     * preconditioned by the rows' sizes.
     */
    Optional<double[]> negativeCurvature(double[] moves, double[] changes, int steps) {
        return new CurvatureSearch(moves, changes).run(steps);
    }

    /** Each pass is a method of its own, so that a cold JVM compiles it once, and not again after each of the others. */
    private final class CurvatureSearch {
        private final double[] moves;
        private final double[] changes;
        private final double[] residual = new double[n];
        private final double[] p = new double[n];

        // p·Hp, and what the rows' sizes suggest for it.
        private double curvature;
        private double expected;

        CurvatureSearch(double[] moves, double[] changes) {
            this.moves = moves;
            this.changes = changes;
        }

        Optional<double[]> run(int steps) {
            drawResidual();
            double previousSquare = Double.POSITIVE_INFINITY;
            double firstSquare = 0;
            double factor = 0;
            double length = 0;
            for (int step = 0; step < steps; step++) {
                double square = reduceResidual(factor, length);
                firstSquare = step == 0 ? square : firstSquare;
                if (!(square > 1e-8 * firstSquare)) {
                    break;
                }
                length = updateDirection(square / previousSquare);
                previousSquare = square;
                moveAlongDirection(length);
                if (!multiply()) {
                    break;
                }
                measureCurvature(length);
                if (curvature < NEGATIVE * expected) {
                    double shortening = length;
                    Arrays.setAll(p, i -> p[i] / shortening);
                    return Optional.of(p);
                }
                factor = square / curvature;
            }
            return Optional.empty();
        }

        private void drawResidual() {
            for (int i = 0; i < n; i++) {
                residual[i] = randomFactor() * Math.sqrt(changes[i] / moves[i]);
            }
        }

        /** Takes a multiple of Hp from the residual, and returns its preconditioned square. */
        private double reduceResidual(double factor, double length) {
            double square = 0;
            for (int i = 0; i < n; i++) {
                residual[i] -= factor * product[i] * length;
                square += changes[i] > 0 ? residual[i] * residual[i] * (moves[i] / changes[i]) : 0;
            }
            return square;
        }

        /** Returns the new direction's length, in moves. */
        private double updateDirection(double beta) {
            double length = 0;
            for (int i = 0; i < n; i++) {
                p[i] = (changes[i] > 0 ? residual[i] * (moves[i] / changes[i]) : 0) + beta * p[i];
                length = Math.max(length, Math.abs(p[i]) / moves[i]);
            }
            return length;
        }

        private void moveAlongDirection(double length) {
            double[] x = point.x();
            for (int i = 0; i < n; i++) {
                moved[i] = x[i] + p[i] / length;
            }
        }

        private void measureCurvature(double length) {
            curvature = 0;
            expected = 0;
            for (int i = 0; i < n; i++) {
                curvature += p[i] * product[i] * length;
                expected += p[i] * p[i] * (changes[i] / moves[i]);
            }
        }
    }

    /**
     * Scales in which the Hessian's rows are about equally large, by Ruiz's iteration on sampled rows. It overwrites the moves.
     * Empty if the gradient is not finite nearby.
     */
    double[] equilibrate(double[] moves) {
        double target = Math.max(CHANGE_IN_VALUE * around.largestValue(), 1e3 * around.visibleChange());
        double[] changes = new double[n];
        for (int step = 0; step < EQUILIBRATION_STEPS; step++) {
            Arrays.fill(changes, 0);
            // Two samples, as the terms of a row may cancel in one.
            if (!IntStream.range(0, 2).allMatch(sample -> sampleRows(moves, changes))) {
                return Finding.SAME_SCALES;
            }
            double worst = 1;
            for (int i = 0; i < n; i++) {
                // The slope keeps a move finite where there is no curvature.
                double change = moves[i] * (changes[i] + 1e-6 * Math.abs(point.gradient()[i]));
                double factor = change > 0 ? Math.min(Math.sqrt(target / change), LARGEST_FACTOR) : 1;
                moves[i] = Math.max(moves[i] * factor, 16 * Math.ulp(point.x()[i]));
                worst = Math.max(worst, Math.max(factor, 1 / factor));
            }
            if (worst < 4) {
                break;
            }
        }
        double gain = 0;
        for (int i = 0; i < n; i++) {
            gain += Math.pow(moves[i] * point.gradient()[i] / target, 2);
        }
        double length = Math.sqrt(gain); // So that a move of length 1 is about the step to the minimum.
        Arrays.setAll(moves, i -> moves[i] * length);
        return moves;
    }

    private boolean multiply() {
        copyWhereHeld(point.x(), moved);
        if (!around.evaluator.gradient(moved, product)) {
            return false;
        }
        double[] gradient = point.gradient();
        copyWhereHeld(gradient, product);
        for (int i = 0; i < n; i++) {
            product[i] -= gradient[i];
        }
        return true;
    }

    /** A variable that a bound holds takes no part. */
    private void copyWhereHeld(double[] from, double[] to) {
        if (!around.evaluator.bounds().isNone()) {
            for (int i = 0; i < n; i++) {
                to[i] = around.isHeld(i) ? from[i] : to[i];
            }
        }
    }

    private double randomFactor() {
        return random.nextDouble(0.5, 1) * (random.nextBoolean() ? 1 : -1);
    }
}
