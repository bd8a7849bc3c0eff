package dev.conjugo.internal.audit;

/** A finished step as whole vectors. Nothing may change its arrays. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record StepState(long k, double alpha, double f, double fp, double[] g, double[] gp, double[] d) {
    /** This step as the engine presents it to a part. */
    SyntheticStep onKernels() {
        return new SyntheticStep(k, alpha, f, fp, g, gp, d);
    }

    /** The state a given share of the way to another one that has the same gp and d. */
    StepState interpolate(StepState other, double share) {
        return new StepState(
                k,
                alpha + share * (other.alpha - alpha),
                f + share * (other.f - f),
                fp,
                Numbers.combination(1 - share, g, share, other.g),
                gp,
                d);
    }

    /** The same step after f is multiplied by one factor and x by another. */
    StepState rescaled(double scaleOfF, double scaleOfX) {
        double slopes = scaleOfF / scaleOfX;
        return new StepState(
                k,
                alpha * scaleOfX / slopes,
                f * scaleOfF,
                fp * scaleOfF,
                Numbers.times(slopes, g),
                Numbers.times(slopes, gp),
                Numbers.times(slopes, d));
    }

    @Override
    public String toString() {
        return "gp = " + Numbers.format(gp) + ", d = " + Numbers.format(d) + ", g = " + Numbers.format(g) + ", alpha = "
                + Numbers.format(alpha, 6) + ", fp = " + Numbers.format(fp, 9) + ", f = " + Numbers.format(f, 9)
                + ", k = "
                + k;
    }
}
