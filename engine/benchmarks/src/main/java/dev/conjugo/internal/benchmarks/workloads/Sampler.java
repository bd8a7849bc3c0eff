package dev.conjugo.internal.benchmarks.workloads;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntSupplier;

/** Random draws from a fixed seed. It uses only the methods whose algorithms {@link Random} specifies. */
final class Sampler {
    private final Random random;

    Sampler(long seed) {
        random = new Random(seed);
    }

    double uniform(double low, double high) {
        return low + (high - low) * random.nextDouble();
    }

    double normal() {
        return random.nextGaussian();
    }

    double[] normals(int count, double deviation) {
        double[] values = new double[count];
        Arrays.setAll(values, i -> deviation * normal());
        return values;
    }

    /** 1 with these log-odds, and else 0. */
    double bernoulli(double logOdds) {
        return random.nextDouble() * (1 + StrictMath.exp(-logOdds)) < 1 ? 1 : 0;
    }

    /** Counts the arrivals of a Poisson process in unit time. */
    double poisson(double mean) {
        int count = -1;
        for (double time = 0; time <= 1; time -= StrictMath.log(1 - random.nextDouble()) / mean) {
            count++;
        }
        return count;
    }

    /** Draws k from 0 to size − 1, with a probability in proportion to (k + 1)^−exponent. */
    IntSupplier zipf(int size, double exponent) {
        double[] cumulative = new double[size];
        for (int k = 0; k < size; k++) {
            cumulative[k] = (k == 0 ? 0 : cumulative[k - 1]) + StrictMath.pow(k + 1.0, -exponent);
        }
        return () -> {
            int found = Arrays.binarySearch(cumulative, uniform(0, cumulative[size - 1]));
            return found >= 0 ? found : -found - 1;
        };
    }
}
