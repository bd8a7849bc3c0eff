package dev.conjugo.internal.audit;

import dev.conjugo.internal.core.solve.Rehearsal;

/** A finished step as whole vectors. Nothing may change its arrays. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Situation(long k, double alpha, double f, double fp, double[] g, double[] gp, double[] d) {
    Rehearsal rehearse() {
        return new Rehearsal(k, alpha, f, fp, g, gp, d);
    }

    /** A state on the way to another one from the same gp and d. */
    Situation towards(Situation other, double share) {
        return new Situation(
                k,
                alpha + share * (other.alpha - alpha),
                f + share * (other.f - f),
                fp,
                Numbers.sum(1 - share, g, share, other.g),
                gp,
                d);
    }

    /** The same step after f is multiplied by one factor and x by another. */
    Situation rescaled(double ofF, double ofX) {
        double slopes = ofF / ofX;
        return new Situation(
                k,
                alpha * ofX / slopes,
                f * ofF,
                fp * ofF,
                Numbers.times(slopes, g),
                Numbers.times(slopes, gp),
                Numbers.times(slopes, d));
    }

    @Override
    public String toString() {
        return "gp = " + Numbers.show(gp) + ", d = " + Numbers.show(d) + ", g = " + Numbers.show(g) + ", alpha = "
                + Numbers.show(alpha, 6) + ", fp = " + Numbers.show(fp, 9) + ", f = " + Numbers.show(f, 9) + ", k = "
                + k;
    }
}
