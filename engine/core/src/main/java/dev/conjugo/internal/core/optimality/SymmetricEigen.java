package dev.conjugo.internal.core.optimality;

/** The eigenvalues and eigenvectors of a small symmetric matrix, by cyclic Jacobi rotations (Golub and Van Loan, section 8.5). */
final class SymmetricEigen {
    private static final int MOST_SWEEPS = 50;
    private static final double EPSILON = Math.ulp(1.0);

    final double[] values;
    /** Row k is the unit eigenvector of value k. */
    final double[][] vectors;

    /** It overwrites the matrix. */
    SymmetricEigen(double[][] a) {
        int n = a.length;
        values = new double[n];
        vectors = new double[n][n];
        for (int i = 0; i < n; i++) {
            vectors[i][i] = 1;
        }
        boolean rotated = true;
        for (int sweep = 0; sweep < MOST_SWEEPS && rotated; sweep++) {
            rotated = false;
            for (int p = 0; p < n; p++) {
                for (int q = p + 1; q < n; q++) {
                    if (Math.abs(a[p][q]) > EPSILON * Math.sqrt(Math.abs(a[p][p] * a[q][q]))) {
                        annihilate(a, p, q);
                        rotated = true;
                    }
                }
            }
        }
        for (int i = 0; i < n; i++) {
            values[i] = a[i][i];
        }
    }

    private void annihilate(double[][] a, int p, int q) {
        double tau = (a[q][q] - a[p][p]) / (2 * a[p][q]);
        double tangent = Math.copySign(1, tau) / (Math.abs(tau) + Math.hypot(1, tau));
        double cosine = 1 / Math.hypot(1, tangent);
        double sine = tangent * cosine;
        double pp = a[p][p] - tangent * a[p][q];
        double qq = a[q][q] + tangent * a[p][q];
        rotate(a[p], a[q], cosine, sine);
        rotate(vectors[p], vectors[q], cosine, sine);
        for (int k = 0; k < a.length; k++) {
            a[k][p] = a[p][k];
            a[k][q] = a[q][k];
        }
        a[p][p] = pp;
        a[q][q] = qq;
        a[p][q] = 0;
        a[q][p] = 0;
    }

    private static void rotate(double[] one, double[] other, double cosine, double sine) {
        for (int k = 0; k < one.length; k++) {
            double first = one[k];
            one[k] = cosine * first - sine * other[k];
            other[k] = sine * first + cosine * other[k];
        }
    }
}
