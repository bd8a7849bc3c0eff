package dev.conjugo.internal.kernel;

/** The scalar twin of the SIMD kernels. It takes one lane at a time, which keeps its sums in registers. */
final class PlainKernels implements LaneKernels {
    private final BoxLanes box = new PlainBoxLanes();

    @Override
    public BoxLanes box() {
        return box;
    }

    @Override
    public void products(double[] g, double[] gp, double[] d, int from, int to, double[] sums) {
        for (int lane = 0; lane < LANES; lane++) {
            double gg = 0, gd = 0, gy = 0, yy = 0, largest = 0;
            for (int i = from + lane; i < to; i += LANES) {
                double y = g[i] - gp[i];
                double square = g[i] * g[i];
                gg += square;
                gd += g[i] * d[i];
                gy += g[i] * y;
                yy += y * y;
                if (square > largest) {
                    largest = square;
                }
            }
            sums[lane] = gg;
            sums[LANES + lane] = gd;
            sums[2 * LANES + lane] = gy;
            sums[3 * LANES + lane] = yy;
            sums[4 * LANES + lane] = largest;
        }
    }

    @Override
    public void direction(
            double a,
            double[] g,
            double b,
            double[] d,
            double c,
            double[] gp,
            double[] out,
            int from,
            int to,
            double[] sums) {
        for (int lane = 0; lane < LANES; lane++) {
            double slope = 0, square = 0;
            for (int i = from + lane; i < to; i += LANES) {
                double gi = g[i];
                double entry = gi * a + d[i] * b + (gi - gp[i]) * c;
                out[i] = entry;
                slope += gi * entry;
                square += entry * entry;
            }
            sums[lane] = slope;
            sums[LANES + lane] = square;
        }
    }

    @Override
    public void direction(double a, double[] g, double b, double[] d, double[] out, int from, int to, double[] sums) {

        for (int lane = 0; lane < LANES; lane++) {
            double slope = 0, square = 0;
            for (int i = from + lane; i < to; i += LANES) {
                double gi = g[i];
                double entry = gi * a + d[i] * b;
                out[i] = entry;
                slope += gi * entry;
                square += entry * entry;
            }
            sums[lane] = slope;
            sums[LANES + lane] = square;
        }
    }

    @Override
    public void dot(double[] u, double[] v, int from, int to, double[] sums) {
        for (int lane = 0; lane < LANES; lane++) {
            double sum = 0;
            for (int i = from + lane; i < to; i += LANES) {
                sum += u[i] * v[i];
            }
            sums[lane] = sum;
        }
    }

    @Override
    public void direction(
            double a,
            double[] g,
            double b,
            double[] d,
            double c,
            double[] gp,
            double[] p,
            double[] out,
            int from,
            int to,
            double[] sums) {
        for (int lane = 0; lane < LANES; lane++) {
            double slope = 0, square = 0;
            for (int i = from + lane; i < to; i += LANES) {
                double gi = g[i];
                double entry = (gi * a + (gi - gp[i]) * c) * p[i] + d[i] * b;
                out[i] = entry;
                slope += gi * entry;
                square += entry * entry;
            }
            sums[lane] = slope;
            sums[LANES + lane] = square;
        }
    }

    @Override
    public void weighted(double[] g, double[] gp, double[] d, double[] p, int from, int to, double[] sums) {
        for (int lane = 0; lane < LANES; lane++) {
            double gg = 0, gy = 0, yy = 0, ggp = 0, gpgp = 0, dd = 0;
            for (int i = from + lane; i < to; i += LANES) {
                double y = g[i] - gp[i];
                double pg = g[i] * p[i];
                gg += pg * g[i];
                gy += pg * y;
                yy += y * p[i] * y;
                ggp += pg * gp[i];
                gpgp += gp[i] * p[i] * gp[i];
                dd += d[i] * d[i] / p[i];
            }
            sums[lane] = gg;
            sums[LANES + lane] = gy;
            sums[2 * LANES + lane] = yy;
            sums[3 * LANES + lane] = ggp;
            sums[4 * LANES + lane] = gpgp;
            sums[5 * LANES + lane] = dd;
        }
    }

    @Override
    public void dots(
            double[] u0,
            double[] u1,
            double[] u2,
            double[] u3,
            double[] v,
            int from,
            int to,
            double[] sums,
            int first) {
        for (int lane = 0; lane < LANES; lane++) {
            double s0 = 0, s1 = 0, s2 = 0, s3 = 0;
            for (int i = from + lane; i < to; i += LANES) {
                s0 += u0[i] * v[i];
                s1 += u1[i] * v[i];
                s2 += u2[i] * v[i];
                s3 += u3[i] * v[i];
            }
            sums[first * LANES + lane] = s0;
            sums[(first + 1) * LANES + lane] = s1;
            sums[(first + 2) * LANES + lane] = s2;
            sums[(first + 3) * LANES + lane] = s3;
        }
    }

    @Override
    public void addFour(
            double a,
            double[] u,
            double w0,
            double[] v0,
            double w1,
            double[] v1,
            double w2,
            double[] v2,
            double w3,
            double[] v3,
            double[] out,
            int from,
            int to) {
        for (int i = from; i < to; i++) {
            out[i] = u[i] * a + v0[i] * w0 + v1[i] * w1 + v2[i] * w2 + v3[i] * w3;
        }
    }
}
