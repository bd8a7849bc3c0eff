package dev.conjugo.internal.plugins.linesearches;

import static dev.conjugo.api.Vec.G;
import static dev.conjugo.api.Vec.GP;
import static dev.conjugo.api.Vec.S;

import dev.conjugo.api.Interpolation;
import dev.conjugo.api.Step;

/** Guesses each step from the earlier ones, and judges its guesses by the exact steps that the slopes later reveal. */
final class StepGuess {
    enum Rule {
        UNIT,
        PREVIOUS,
        /** The geometric mean of the last guess and the last exact step. */
        MEAN
    }

    /** The guesses count as reliable after this many good ones in a row. */
    private static final int GOOD_IN_A_ROW = 3;

    private final Rule rule;
    private final double maxRatio;
    private double guess = Double.NaN;
    private long goodInARow;

    /** @param tolerance a guess is good if the exact step is within a factor of 1 + tolerance, and never if that is 0 */
    StepGuess(Rule rule, double tolerance) {
        this.rule = rule;
        maxRatio = 1 + tolerance;
    }

    /** Call once after each step. */
    double next(Step step) {
        double exact = Interpolation.secant(0, step.dot(GP, S), step.alpha(), step.dot(G, S));
        boolean isKnown = exact > 0 && exact < Double.POSITIVE_INFINITY;
        goodInARow = isKnown && Math.max(exact / guess, guess / exact) < maxRatio ? goodInARow + 1 : 0;
        guess = switch (rule) {
            case UNIT -> 1;
            case PREVIOUS -> step.alpha();
            case MEAN -> isKnown ? meanWithGuess(exact) : step.alpha();
        };
        return guess;
    }

    boolean isReliable() {
        return goodInARow >= GOOD_IN_A_ROW;
    }

    private double meanWithGuess(double exact) {
        return Double.isNaN(guess) ? exact : Math.sqrt(guess) * Math.sqrt(exact);
    }
}
