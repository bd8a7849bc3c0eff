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
            double[] x, double[] g, double[] d, BoundVector lower, BoundVector upper, int from, int to, double[] sums) {
        for (int lane = 0; lane < LANES; lane++) {
            double slope = 0, square = 0, largest = 0, arrivals = 0;
            for (int i = from + lane; i < to; i += LANES) {
                double below = x[i] - lower.get(i);
                double above = x[i] - upper.get(i);
                double projected = Math.abs(clamp(g[i], above, below));
                double gi = projected == 0 ? 0 : g[i];
                g[i] = gi;
                square += projected * projected;
                largest = projected <= largest ? largest : projected;
                double moving = (d[i] < 0 ? below : above) == 0 ? 0 : d[i];
                slope += gi * moving;
                arrivals += Math.abs(d[i] - moving);
            }
            sums[lane] = slope;
            sums[LANES + lane] = square;
            sums[2 * LANES + lane] = largest;
            sums[3 * LANES + lane] = arrivals;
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
                double ahead = di < 0 ? lower.get(i) : upper.get(i);
                double behind = di < 0 ? upper.get(i) : lower.get(i);
                if (x[i] == ahead || (x[i] == behind && gi == 0)) {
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
