package dev.conjugo.internal.benchmarks.workloads;

import org.jspecify.annotations.Nullable;

/** The energy Σ 4(r⁻¹² − r⁻⁶) over all pairs of atoms. The variables are three coordinates for each atom. */
final class LennardJones extends FusedObjective {
    @Override
    double evaluate(double[] x, double @Nullable [] g) {
        double energy = 0;
        for (int a = 0; a < x.length; a += 3) {
            for (int b = a + 3; b < x.length; b += 3) {
                double dx = x[a] - x[b];
                double dy = x[a + 1] - x[b + 1];
                double dz = x[a + 2] - x[b + 2];
                double inverseSquare = 1 / (dx * dx + dy * dy + dz * dz);
                double attraction = inverseSquare * inverseSquare * inverseSquare;
                double repulsion = attraction * attraction;
                energy += 4 * (repulsion - attraction);
                if (g != null) {
                    double factor = (24 * attraction - 48 * repulsion) * inverseSquare;
                    g[a] += factor * dx;
                    g[a + 1] += factor * dy;
                    g[a + 2] += factor * dz;
                    g[b] -= factor * dx;
                    g[b + 1] -= factor * dy;
                    g[b + 2] -= factor * dz;
                }
            }
        }
        return energy;
    }
}
