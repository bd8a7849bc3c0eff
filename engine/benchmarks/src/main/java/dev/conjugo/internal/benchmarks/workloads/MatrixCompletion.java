package dev.conjugo.internal.benchmarks.workloads;

import org.jspecify.annotations.Nullable;

/** ½ Σ (uᵢ·vⱼ − rᵢⱼ)² over the known ratings, plus ½λ‖x‖². The variables are the factors, one after another. */
final class MatrixCompletion extends FusedObjective {
    /** A known entry. Users and items are numbered together, as the factors are. */
    record Rating(int user, int item, double value) {}

    private final Rating[] ratings;
    private final int rank;
    private final double lambda;

    MatrixCompletion(Rating[] ratings, int rank, double lambda) {
        this.ratings = ratings;
        this.rank = rank;
        this.lambda = lambda;
    }

    @Override
    double evaluate(double[] x, double @Nullable [] g) {
        double f = ridge(lambda, x, x.length, g);
        for (Rating rating : ratings) {
            int u = rating.user * rank;
            int v = rating.item * rank;
            double residual = -rating.value;
            for (int k = 0; k < rank; k++) {
                residual += x[u + k] * x[v + k];
            }
            f += residual * residual / 2;
            if (g != null) {
                for (int k = 0; k < rank; k++) {
                    g[u + k] += residual * x[v + k];
                    g[v + k] += residual * x[u + k];
                }
            }
        }
        return f;
    }
}
