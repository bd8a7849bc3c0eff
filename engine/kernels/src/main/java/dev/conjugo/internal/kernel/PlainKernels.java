package dev.conjugo.internal.kernel;

/**
 * The scalar twin of the SIMD kernels. A processor needs about four independent sums to stay busy, and has registers for about
 * twelve. So a kernel with many sums takes one lane at a time, and one with few takes all lanes at once. The JIT vectorises no
 * loop that has a sum, so a direction is formed in one loop and measured in another.
 */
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
                if (!(square <= largest)) {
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
        for (int i = from; i < to; i++) {
            out[i] = g[i] * a + d[i] * b + (g[i] - gp[i]) * c;
        }
        twoDots(g, out, out, from, to, sums, 0);
    }

    @Override
    public void direction(double a, double[] g, double b, double[] d, double[] out, int from, int to, double[] sums) {
        EntrywiseLoops.combine(a, g, b, d, out, from, to);
        twoDots(g, out, out, from, to, sums, 0);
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
        for (int i = from; i < to; i++) {
            out[i] = (g[i] * a + (g[i] - gp[i]) * c) * p[i] + d[i] * b;
        }
        twoDots(g, out, out, from, to, sums, 0);
    }

    @Override
    public void weighted(double[] g, double[] gp, double[] d, double[] p, int from, int to, double[] sums) {
        for (int lane = 0; lane < LANES; lane++) {
            double gg = 0, gy = 0, yy = 0, dd = 0;
            for (int i = from + lane; i < to; i += LANES) {
                double y = g[i] - gp[i];
                double pg = g[i] * p[i];
                gg += pg * g[i];
                gy += pg * y;
                yy += y * p[i] * y;
                dd += d[i] * d[i] / p[i];
            }
            sums[lane] = gg;
            sums[LANES + lane] = gy;
            sums[2 * LANES + lane] = yy;
            sums[3 * LANES + lane] = dd;
        }
    }

    @Override
    public void dots(double[][] many, int count, double[] v, int from, int to, double[] sums) {
        for (int j = 0; j < count; j += 2) {
            if (j + 1 == count) {
                dot(many[j], v, from, to, sums, j * LANES);
            } else {
                twoDots(many[j], many[j + 1], v, from, to, sums, j * LANES);
            }
        }
    }

    private static void dot(double[] u, double[] v, int from, int to, double[] sums, int at) {
        double s0 = 0, s1 = 0, s2 = 0, s3 = 0;
        int rowsEnd = to - (to - from) % LANES;
        for (int i = from; i < rowsEnd; i += LANES) {
            s0 += u[i] * v[i];
            s1 += u[i + 1] * v[i + 1];
            s2 += u[i + 2] * v[i + 2];
            s3 += u[i + 3] * v[i + 3];
        }
        store(s0, s1, s2, s3, sums, at);
        addLastEntries(u, v, rowsEnd, to, sums, at);
    }

    /** Sums u·v and w·v. */
    private static void twoDots(double[] u, double[] w, double[] v, int from, int to, double[] sums, int at) {
        double s0 = 0, s1 = 0, s2 = 0, s3 = 0, t0 = 0, t1 = 0, t2 = 0, t3 = 0;
        int rowsEnd = to - (to - from) % LANES;
        for (int i = from; i < rowsEnd; i += LANES) {
            s0 += u[i] * v[i];
            t0 += w[i] * v[i];
            s1 += u[i + 1] * v[i + 1];
            t1 += w[i + 1] * v[i + 1];
            s2 += u[i + 2] * v[i + 2];
            t2 += w[i + 2] * v[i + 2];
            s3 += u[i + 3] * v[i + 3];
            t3 += w[i + 3] * v[i + 3];
        }
        store(s0, s1, s2, s3, sums, at);
        store(t0, t1, t2, t3, sums, at + LANES);
        addLastEntries(u, v, rowsEnd, to, sums, at);
        addLastEntries(w, v, rowsEnd, to, sums, at + LANES);
    }

    private static void store(double s0, double s1, double s2, double s3, double[] sums, int at) {
        sums[at] = s0;
        sums[at + 1] = s1;
        sums[at + 2] = s2;
        sums[at + 3] = s3;
    }

    /** Those that fill no whole row of lanes. */
    private static void addLastEntries(double[] u, double[] v, int from, int to, double[] sums, int at) {
        for (int i = from; i < to; i++) {
            sums[at + i - from] += u[i] * v[i];
        }
    }
}
