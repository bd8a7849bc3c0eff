package dev.conjugo.internal.core.solve;

import dev.conjugo.internal.core.difference.LineDiagnosis;
import dev.conjugo.internal.core.difference.Stencil;
import dev.conjugo.internal.core.optimality.Neighbourhood;

/** What the rounds of an {@link AutoStop} so far show: whether they still make progress, and whether the method has a share in it. */
final class RoundHistory {
    private int count;
    private int roundsWithoutProgress;
    private int roundsWithoutStep;
    private double lowestValue;
    private double lowestGradientNorm;
    private double noise;
    private boolean isNoisy;
    private boolean isAtZero;
    private boolean hasCheckGained;
    /** What stopped the method the last time that it stalled. */
    private LineDiagnosis.Cause lastCause = LineDiagnosis.Cause.NONE;

    RoundHistory(Point start) {
        lowestValue = start.f;
        lowestGradientNorm = start.gradientNorm;
    }

    void addDescent(long steps) {
        roundsWithoutStep = steps > 0 ? 0 : roundsWithoutStep + 1;
    }

    void addCheck(double valueChecked, Point reached, double noiseThere, double largestValue) {
        count++;
        hasCheckGained = valueChecked - reached.f > RunHistory.ROUNDING * largestValue;
        isAtZero = reached.f >= 0 && reached.f < Neighbourhood.NEGLIGIBLE_DECREASE * largestValue;
        noise = noiseThere;
        isNoisy = LineDiagnosis.exceedsRounding(noise, largestValue);
        boolean hasProgressed =
                reached.f < lowestValue - Stencil.VISIBLE * noise || reached.gradientNorm < lowestGradientNorm / 2;
        roundsWithoutProgress = hasProgressed ? 0 : roundsWithoutProgress + 1;
        lowestValue = Math.min(lowestValue, reached.f);
        lowestGradientNorm = Math.min(lowestGradientNorm, reached.gradientNorm);
    }

    /** Notes the cause of a stall, and says whether the stall before had the same. */
    boolean recurs(LineDiagnosis.Cause cause) {
        boolean isSame = cause == lastCause;
        lastCause = cause;
        return isSame;
    }

    /** Whether the latest check itself lowered f, by more than the rounding of the run's largest value. */
    boolean hasCheckGained() {
        return hasCheckGained;
    }

    /** Whether f has come down to 0, but for rounding. */
    boolean isAtZero() {
        return isAtZero;
    }

    int count() {
        return count;
    }

    /** In a row, without a visibly lower value or half the gradient. */
    int roundsWithoutProgress() {
        return roundsWithoutProgress;
    }

    /** In a row, in which the method itself took no step. */
    int roundsWithoutStep() {
        return roundsWithoutStep;
    }

    /** In f, at the latest check. */
    double noise() {
        return noise;
    }

    /** Whether that is more than rounding explains. */
    boolean isNoisy() {
        return isNoisy;
    }
}
