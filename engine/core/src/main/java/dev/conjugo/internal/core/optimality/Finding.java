package dev.conjugo.internal.core.optimality;

import java.util.List;

/**
 * What a check found.
 *
 * @param point the one that was checked, or a better one that the check came upon
 * @param variables that the kind is about, from 0
 * @param scales in which to measure the variables from here on, or none to keep the present ones
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Finding(Kind kind, EvaluatedPoint point, List<Integer> variables, double[] scales) {
    /** What the point is. */
    public enum Kind {
        /** A minimum. */
        MINIMUM,
        /** A minimum, but f does not change with each of the variables alone. */
        FLAT_VARIABLES,
        /** A minimum, but f has no curvature along a direction that moves the variables together. */
        FLAT_DIRECTION,
        /** f has all but reached its least value, 0, but only as the variables grow without bound. */
        ASYMPTOTE,
        /** f has all but reached its least value, 0, but the method still crawls along a valley. */
        FLAT_VALLEY,
        /** A minimum as far as a few gradients can tell, which is not far if rounding keeps the gradient large. */
        SAMPLED_MINIMUM,
        /** The gradient's entries for the variables contradict the values. If none is named, some do. */
        WRONG_GRADIENT,
        /** f has levelled off in the variables, and there is no sign of a minimum. */
        PLATEAU,
        /** Not yet a minimum, or not known to be one. */
        UNSETTLED
    }

    static final double[] SAME_SCALES = {};

    static Finding of(Kind kind, EvaluatedPoint point, List<Integer> variables) {
        return new Finding(kind, point, variables, SAME_SCALES);
    }

    public boolean isMinimum() {
        return kind != Kind.WRONG_GRADIENT && kind != Kind.PLATEAU && kind != Kind.UNSETTLED;
    }
}
