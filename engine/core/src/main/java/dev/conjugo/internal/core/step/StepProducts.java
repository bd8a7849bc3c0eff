package dev.conjugo.internal.core.step;

import static dev.conjugo.api.Vec.D;
import static dev.conjugo.api.Vec.G;
import static dev.conjugo.api.Vec.GP;
import static dev.conjugo.api.Vec.S;
import static dev.conjugo.api.Vec.Y;

import dev.conjugo.api.Step;
import dev.conjugo.api.Vec;
import dev.conjugo.internal.kernel.InnerProducts;

/** A step as the table of its inner products. */
public final class StepProducts implements Step {
    private static final int SIZE = Vec.values().length;

    private final double[] table = new double[SIZE * SIZE];
    private final int n;
    private double alpha;
    private double f;
    private double fp;
    private long k;

    public StepProducts(int n, long stepsBefore) {
        this.n = n;
        k = stepsBefore;
    }

    /** Replaces the previous step by the next. The products are those at the new point. */
    public void record(double alpha, double f, double fp, InnerProducts products, double gpgp, double gpd, double dd) {
        this.alpha = alpha;
        this.f = f;
        this.fp = fp;
        k++;
        setGradients(products.gg, products.ggp, products.gy, gpgp, products.gpy, products.yy);
        setMixed(G, products.gd);
        setMixed(GP, gpd);
        setMixed(Y, products.dy);
        setDirections(dd);
    }

    void copy(StepProducts other) {
        System.arraycopy(other.table, 0, table, 0, table.length);
        alpha = other.alpha;
        f = other.f;
        fp = other.fp;
        k = other.k;
    }

    public void setGradients(double gg, double ggp, double gy, double gpgp, double gpy, double yy) {
        set(G, G, gg);
        set(G, GP, ggp);
        set(G, Y, gy);
        set(GP, GP, gpgp);
        set(GP, Y, gpy);
        set(Y, Y, yy);
    }

    public void setDirections(double dd) {
        setMixed(D, dd);
        set(S, S, alpha * dd * alpha);
    }

    private void setMixed(Vec vector, double withD) {
        set(vector, D, withD);
        set(vector, S, alpha * withD);
    }

    private void set(Vec u, Vec v, double product) {
        table[index(u, v)] = product;
        table[index(v, u)] = product;
    }

    @SuppressWarnings("EnumOrdinal") // A constant index makes a plugin's dot(G, Y) one load.
    private static int index(Vec row, Vec column) {
        return row.ordinal() * SIZE + column.ordinal();
    }

    @Override
    public double dot(Vec u, Vec v) {
        return table[index(u, v)];
    }

    @Override
    public double alpha() {
        return alpha;
    }

    @Override
    public double f() {
        return f;
    }

    @Override
    public double fp() {
        return fp;
    }

    @Override
    public long k() {
        return k;
    }

    @Override
    public int n() {
        return n;
    }
}
