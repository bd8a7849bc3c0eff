package dev.conjugo.internal.benchmarks;

import dev.conjugo.api.SplitObjective;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * Hager–Zhang's β with a parabola's minimiser as the step, written for speed alone: the widest vectors, fused
 * multiply-adds, only the sums that it needs, and no guard, count or fixed order. Good for a quadratic only.
 */
final class FusedLoop implements Baseline {
    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;

    private double gg, gy, gd, dy, yy, slope, dd;

    @Override
    public double minimize(SplitObjective objective, double[] start, int iterations) {
        int n = start.length;
        double[] x = start.clone(), trial = new double[n], g = new double[n], next = new double[n], d = new double[n];
        double f = objective.valueAndGradient(x, g);
        updateDirection(g, 0, d);
        gg = dd;
        double alpha = 1 / Math.sqrt(dd);
        for (int k = 0; k < iterations && gg > 0; k++) {
            move(x, alpha, d, trial);
            alpha *= -slope * alpha / (2 * (objective.value(trial) - f - slope * alpha));
            move(x, alpha, d, x);
            f = objective.valueAndGradient(x, next);
            double previousNorm = Math.sqrt(gg);
            products(next, g, d);
            double[] previous = g;
            g = next;
            next = previous;
            updateDirection(
                    g, Math.max((gy - 2 * yy * gd / dy) / dy, -1 / (Math.sqrt(dd) * Math.min(0.01, previousNorm))), d);
        }
        return f;
    }

    private static void move(double[] x, double alpha, double[] d, double[] into) {
        DoubleVector step = DoubleVector.broadcast(SPECIES, alpha);
        int i = 0;
        for (int end = SPECIES.loopBound(x.length); i < end; i += SPECIES.length()) {
            load(d, i).fma(step, load(x, i)).intoArray(into, i);
        }
        for (; i < x.length; i++) {
            into[i] = x[i] + alpha * d[i];
        }
    }

    private void products(double[] g, double[] gp, double[] d) {
        DoubleVector zero = DoubleVector.zero(SPECIES), vgg = zero, vgy = zero, vgd = zero, vdy = zero, vyy = zero;
        int i = 0;
        for (int end = SPECIES.loopBound(g.length); i < end; i += SPECIES.length()) {
            DoubleVector gi = load(g, i), di = load(d, i), y = gi.sub(load(gp, i));
            vgg = gi.fma(gi, vgg);
            vgy = gi.fma(y, vgy);
            vgd = gi.fma(di, vgd);
            vdy = di.fma(y, vdy);
            vyy = y.fma(y, vyy);
        }
        gg = vgg.reduceLanes(VectorOperators.ADD);
        gy = vgy.reduceLanes(VectorOperators.ADD);
        gd = vgd.reduceLanes(VectorOperators.ADD);
        dy = vdy.reduceLanes(VectorOperators.ADD);
        yy = vyy.reduceLanes(VectorOperators.ADD);
        for (; i < g.length; i++) {
            double y = g[i] - gp[i];
            gg += g[i] * g[i];
            gy += g[i] * y;
            gd += g[i] * d[i];
            dy += d[i] * y;
            yy += y * y;
        }
    }

    private void updateDirection(double[] g, double beta, double[] d) {
        DoubleVector weight = DoubleVector.broadcast(SPECIES, beta), vslope = DoubleVector.zero(SPECIES), vdd = vslope;
        int i = 0;
        for (int end = SPECIES.loopBound(g.length); i < end; i += SPECIES.length()) {
            DoubleVector gi = load(g, i), di = load(d, i).mul(weight).sub(gi);
            di.intoArray(d, i);
            vslope = gi.fma(di, vslope);
            vdd = di.fma(di, vdd);
        }
        slope = vslope.reduceLanes(VectorOperators.ADD);
        dd = vdd.reduceLanes(VectorOperators.ADD);
        for (; i < g.length; i++) {
            d[i] = beta * d[i] - g[i];
            slope += g[i] * d[i];
            dd += d[i] * d[i];
        }
    }

    private static DoubleVector load(double[] array, int i) {
        return DoubleVector.fromArray(SPECIES, array, i);
    }
}
