package dev.conjugo.internal.kernel;

import static dev.conjugo.internal.kernel.LaneKernels.LANES;

/** The scalar twin of the SIMD kernels for bounds. */
final class PlainBoxLanes implements BoxLanes {
    @Override
    public void move(
            double[] x,
            double alpha,
            double[] d,
            BoundVector lower,
            BoundVector upper,
            double[] out,
            int from,
            int to) {
        for (int i = from; i < to; i++) {
            out[i] = clamp(x[i] + d[i] * alpha, lower.get(i), upper.get(i));
        }
    }

    @Override
    public void reduceGradient(
            double[] x,
            double[] g,
            double[] gp,
            double[] d,
            BoundVector lower,
            BoundVector upper,
            int from,
            int to,
            double[] sums) {
        for (int lane = 0; lane < LANES; lane++) {
            double slope = 0, square = 0, largest = 0, changes = 0;
            for (int i = from + lane; i < to; i += LANES) {
                double below = x[i] - lower.get(i);
                double above = x[i] - upper.get(i);
                double gi = g[i];
                double di = d[i];
                boolean isHeld = (below == 0 && gi >= 0) || (above == 0 && gi <= 0);
                boolean hasArrived = (below == 0 && di < 0) || (above == 0 && di > 0);
                gi = isHeld ? 0 : gi;
                g[i] = gi;
                slope += hasArrived ? 0 : gi * di;
                double projected = Math.abs(clamp(gi, above, below));
                square += projected * projected;
                largest = projected > largest ? projected : largest;
                changes += (hasArrived ? Math.abs(di) : 0) + (isHeld ? Math.abs(gp[i]) : 0);
            }
            sums[lane] = slope;
            sums[LANES + lane] = square;
            sums[2 * LANES + lane] = largest;
            sums[3 * LANES + lane] = changes;
        }
    }

    @Override
    public void reduceDirection(
            double[] x, double[] g, double[] d, BoundVector lower, BoundVector upper, int from, int to, double[] sums) {
        for (int lane = 0; lane < LANES; lane++) {
            double slope = 0, square = 0, zeroed = 0;
            for (int i = from + lane; i < to; i += LANES) {
                double gi = g[i];
                double di = d[i];
                if ((x[i] == lower.get(i) && (gi == 0 || di < 0)) || (x[i] == upper.get(i) && (gi == 0 || di > 0))) {
                    zeroed += Math.abs(di);
                    di = 0;
                    d[i] = 0;
                }
                slope += gi * di;
                square += di * di;
            }
            sums[lane] = slope;
            sums[LANES + lane] = square;
            sums[2 * LANES + lane] = zeroed;
        }
    }

    /** By comparisons, as its SIMD twin does, so NaN stays NaN. */
    private static double clamp(double value, double low, double high) {
        double raised = value < low ? low : value;
        return raised > high ? high : raised;
    }
}
