package dev.conjugo.internal.core.solve;

import dev.conjugo.api.Line;
import dev.conjugo.internal.core.difference.Difference;

/** Watches the trials and steps of a run, to say why it can go no further.  */
final class Diagnosis {
    /** No sane search comes near this many questions about one line. */
    private static final int MOST_REQUESTS = 10_000;
    /** A relative change this small can be the rounding of a long sum. */
    private static final double ROUNDING = 1e-13;

    private static final double BOTTOMLESS_VALUE = -1e100;
    private static final double ENDLESS_REACH = 1e15;
    private static final double SUSPECT_SHARE = 1e-8;
    private static final int LEAST_PATIENCE = 200;

    private final Workspace space;
    private final String searchName;
    private final Referee referee;

    // Along the current line.
    private int requests;
    private double originSlope;
    private double lowest;
    private double lowestAt;
    private double firstRiseAt;
    private boolean sawFinite;
    private boolean sawNotFinite;

    // Over the whole run.
    private double latestValue = Double.NaN;
    private double largestValue;
    private double largestNorm;
    private double latestFall = Double.POSITIVE_INFINITY;
    private double recordValue = Double.POSITIVE_INFINITY;
    private double recordNorm = Double.POSITIVE_INFINITY;
    private long stepsWithoutRecord;

    Diagnosis(Workspace space, String searchName, Referee referee) {
        this.space = space;
        this.searchName = searchName;
        this.referee = referee;
    }

    void beginLine(double slope) {
        requests = 0;
        originSlope = slope;
        lowest = space.current.f;
        lowestAt = 0;
        firstRiseAt = Double.POSITIVE_INFINITY;
        sawFinite = false;
        sawNotFinite = false;
    }

    void countRequest() {
        if (++requests > MOST_REQUESTS) {
            throw referee.halt(Endings.endlessSearch(searchName, MOST_REQUESTS));
        }
    }

    void sawValue(double alpha, double value) {
        sawFinite |= Double.isFinite(value);
        sawNotFinite |= !Double.isFinite(value);
        if (value < lowest) {
            lowest = value;
            lowestAt = alpha;
        }
    }

    void sawSlope(double alpha, double slope) {
        if (slope >= 0 && alpha > 0) {
            firstRiseAt = Math.min(firstRiseAt, alpha);
        }
    }

    /** Call once a step. A search that allows for rounding can accept steps for ever without getting anywhere. */
    void haltIfStalled() {
        Point at = space.current;
        latestFall = Math.abs(latestValue - at.f);
        latestValue = at.f;
        largestNorm = Math.max(largestNorm, at.gradientNorm);
        largestValue = Math.max(largestValue, Math.abs(at.f));
        if (space.bestValue() < recordValue || at.gradientNorm < recordNorm) {
            recordValue = space.bestValue();
            recordNorm = Math.min(recordNorm, at.gradientNorm);
            stepsWithoutRecord = 0;
        } else if (++stepsWithoutRecord > LEAST_PATIENCE + 2L * at.x.length && isValueFlat()) {
            throw Endings.precisionLimit(space.best().gradientNorm);
        }
    }

    /** Whether the failed search saw the value fall without end. */
    boolean isUnbounded() {
        boolean far = lowestAt * space.length > ENDLESS_REACH * (1 + space.largestEntry());
        return (far || lowest < BOTTOMLESS_VALUE) && lowestAt > 0 && firstRiseAt == Double.POSITIVE_INFINITY;
    }

    Halt afterFailedSearch(Line line) {
        if (isUnbounded()) {
            return Endings.unbounded(lowest);
        }
        if (sawNotFinite && !sawFinite) {
            return Endings.noFiniteTrial();
        }
        Halt ending = afterFiniteTrials();
        // Long after the start, both the gradient and the differences may be mostly rounding.
        if (space.current.gradientNorm > SUSPECT_SHARE * largestNorm) {
            double slope = originSlope;
            requests = 0;
            Difference measured = Difference.at(line::value, Math.max(space.largestEntry(), 0.1) / space.length, slope);
            if (measured.refutes(slope) && Math.abs(measured.estimate() - slope) > -0.1 * slope) {
                return Endings.wrongGradient(slope, measured.estimate());
            }
        }
        return ending;
    }

    private Halt afterFiniteTrials() {
        // A value near zero may be a difference of terms as large as it once was.
        boolean gainIsRounding = -originSlope * firstRiseAt <= ROUNDING * largestValue;
        boolean moveIsRounding =
                firstRiseAt * space.length <= ROUNDING * space.largestEntry() * Math.sqrt(space.d.length);
        if (gainIsRounding || moveIsRounding || isValueFlat()) {
            return Endings.precisionLimit(space.best().gradientNorm);
        }
        return Endings.searchFailed(searchName);
    }

    private boolean isValueFlat() {
        return latestFall <= ROUNDING * Math.abs(space.current.f);
    }
}
