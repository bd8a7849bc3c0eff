package dev.conjugo.internal.core.solve;

/** What the trials along the current line show, for telling why its search failed. */
final class LineHistory {
    /** f counts as unbounded if it falls below this, or still falls at this multiple of 1 + ‖x‖∞ from x. */
    private static final double UNBOUNDED_VALUE = -1e100;

    private static final double UNBOUNDED_DISTANCE = 1e15;

    private final IterationState state;
    private double lowestValue;
    private double alphaOfLowest;

    /** The least α at which the slope was not negative, so that a minimum lies before it. */
    private double alphaOfFirstRise;

    private boolean sawFinite;
    private boolean sawNotFinite;

    LineHistory(IterationState state) {
        this.state = state;
    }

    void clear() {
        lowestValue = state.current.f;
        alphaOfLowest = 0;
        alphaOfFirstRise = Double.POSITIVE_INFINITY;
        sawFinite = false;
        sawNotFinite = false;
    }

    void addValue(double alpha, double value) {
        sawFinite |= Double.isFinite(value);
        sawNotFinite |= !Double.isFinite(value);
        if (value < lowestValue) {
            lowestValue = value;
            alphaOfLowest = alpha;
        }
    }

    void addSlope(double alpha, double slope) {
        if (slope >= 0 && alpha > 0) {
            alphaOfFirstRise = Math.min(alphaOfFirstRise, alpha);
        }
    }

    double lowestValue() {
        return lowestValue;
    }

    /** It is 0 if no trial was below φ(0). */
    double alphaOfLowest() {
        return alphaOfLowest;
    }

    boolean hadNoFiniteValue() {
        return sawNotFinite && !sawFinite;
    }

    /** Whether f kept falling for as far as it was finite. */
    boolean fallsToWall() {
        return sawNotFinite && alphaOfLowest > 0 && alphaOfFirstRise == Double.POSITIVE_INFINITY;
    }

    /** Whether the slope has turned within a move that is mere rounding beside the run's steps so far. */
    boolean hasSlopeJump() {
        return alphaOfFirstRise * state.directionLength < RunHistory.ROUNDING * state.distanceTravelled();
    }

    boolean fallsWithoutBound() {
        boolean isFar = alphaOfLowest * state.directionLength > UNBOUNDED_DISTANCE * (1 + state.largestEntry());
        return (isFar || lowestValue < UNBOUNDED_VALUE)
                && alphaOfLowest > 0
                && alphaOfFirstRise == Double.POSITIVE_INFINITY;
    }

    /** Whether the earlier steps have already taken f below that value, and x that far from its start. */
    boolean hasEscaped() {
        return state.current.f < UNBOUNDED_VALUE
                && state.distanceTravelled() > UNBOUNDED_DISTANCE * (1 + state.largestEntryAtStart());
    }

    /**
     * Whether the line's minimum is too little lower, or too near, for floating point to show.
     *
     * @param largestValue of the run, since a value near zero may be a difference of terms that large
     */
    boolean isMinimumLostInRounding(double largestValue) {
        double decrease = -state.slope * alphaOfFirstRise;
        double distance = alphaOfFirstRise * state.directionLength;
        return decrease <= RunHistory.ROUNDING * largestValue
                || distance <= RunHistory.ROUNDING * state.largestEntry() * Math.sqrt(state.direction().length);
    }
}
