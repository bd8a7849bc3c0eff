package dev.conjugo.internal.benchmarks.workloads;

import dev.conjugo.internal.benchmarks.workloads.MatrixCompletion.Rating;
import dev.conjugo.internal.benchmarks.workloads.Regression.Family;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;

/** The workloads, each with its data, start and tolerance. Every call builds them afresh, with the same numbers. */
public final class Workloads {
    private Workloads() {}

    /** At sizes that a good method solves in about a second or less. */
    public static List<Workload> all() {
        return List.of(
                logistic(800, 30, false),
                logistic(800, 30, true),
                poisson(1000, 15),
                softmax(800, 10, 8),
                network(400, 10, 8, 12),
                text(4000, 20_000),
                completion(600, 400, 12_000, 6),
                denoising(256),
                deblurring(128),
                surface(120),
                cluster(75));
    }

    /** The same models at sizes for tests. */
    public static List<Workload> small() {
        return List.of(
                logistic(100, 8, false),
                logistic(100, 8, true),
                poisson(100, 6),
                softmax(60, 4, 5),
                network(40, 3, 4, 4),
                text(100, 300),
                completion(30, 20, 200, 3),
                denoising(20),
                deblurring(16),
                surface(16),
                cluster(13));
    }

    /** The raw columns' units span five powers of ten. */
    private static Workload logistic(int rows, int columns, boolean standardise) {
        Sampler sampler = new Sampler(1);
        double[][] raw = Tables.measurements(sampler, rows, columns, -2, 3);
        double[][] standard = Tables.standardised(raw);
        double[] truth = sampler.normals(columns, 5 / Math.sqrt(columns));
        double[] labels = Arrays.stream(Tables.rows(standard))
                .mapToDouble(row -> sampler.bernoulli(row.dot(truth) - 1))
                .toArray();
        return new Workload(
                standardise ? "logistic-standardised" : "logistic-raw",
                new Regression(Family.LOGISTIC, Tables.rows(standardise ? standard : raw), labels, 1),
                new double[columns + 1],
                1e-5);
    }

    /** Counts of about ten on raw columns, without a penalty. */
    private static Workload poisson(int rows, int columns) {
        Sampler sampler = new Sampler(2);
        double[][] raw = Tables.measurements(sampler, rows, columns, 0, 2.3);
        double[] truth = sampler.normals(columns, 0.5 / Math.sqrt(columns));
        double[] counts = Arrays.stream(Tables.rows(Tables.standardised(raw)))
                .mapToDouble(row -> sampler.poisson(10 * StrictMath.exp(row.dot(truth))))
                .toArray();
        return new Workload(
                "poisson", new Regression(Family.POISSON, Tables.rows(raw), counts, 0), new double[columns + 1], 1e-4);
    }

    private static Workload softmax(int count, int classes, int side) {
        double[][] pictures = Pictures.characters(new Sampler(3), count, classes, side);
        Classifier model = new Classifier(pictures, labels(count, classes), 0.1, side * side, classes);
        return new Workload("softmax", model, new double[model.n()], 1e-4);
    }

    private static Workload network(int count, int classes, int side, int hidden) {
        Sampler sampler = new Sampler(4);
        double[][] pictures = Pictures.characters(sampler, count, classes, side);
        Classifier model = new Classifier(pictures, labels(count, classes), 0.5, side * side, hidden, classes);
        return new Workload("network", model, sampler.normals(model.n(), 1.0 / side), 1e-3);
    }

    private static int[] labels(int count, int classes) {
        return IntStream.range(0, count).map(i -> i % classes).toArray();
    }

    /** Logistic regression on word counts. Words follow Zipf's law, and the documents' lengths are log-normal. */
    private static Workload text(int documents, int vocabulary) {
        Sampler sampler = new Sampler(5);
        IntSupplier nextWord = sampler.zipf(vocabulary, 1.05);
        double[] truth = sampler.normals(vocabulary, 0.5);
        // The commonest words say little of the label.
        Arrays.setAll(truth, word -> truth[word] * word / (word + 20));
        FeatureRow[] rows = new FeatureRow[documents];
        double[] labels = new double[documents];
        for (int i = 0; i < documents; i++) {
            Map<Integer, Double> counts = new TreeMap<>();
            IntStream.generate(nextWord)
                    .limit(1 + (long) (40 * StrictMath.exp(0.6 * sampler.normal())))
                    .forEach(word -> counts.merge(word, 1.0, Double::sum));
            rows[i] = FeatureRow.sparse(
                    counts.keySet().stream().mapToInt(Integer::intValue).toArray(),
                    counts.values().stream().mapToDouble(Double::doubleValue).toArray());
            labels[i] = sampler.bernoulli(rows[i].dot(truth));
        }
        return new Workload("text", new Regression(Family.LOGISTIC, rows, labels, 1), new double[vocabulary + 1], 1e-4);
    }

    /** Ratings of one to five stars. A few users and items have most of them, and each further factor matters less. */
    private static Workload completion(int users, int items, int count, int rank) {
        Sampler sampler = new Sampler(6);
        double[] truth = sampler.normals((users + items) * rank, 1);
        IntSupplier nextUser = sampler.zipf(users, 0.5);
        IntSupplier nextItem = sampler.zipf(items, 0.8);
        Set<List<Integer>> rated = new HashSet<>();
        List<Rating> ratings = new ArrayList<>();
        while (ratings.size() < count) {
            int user = nextUser.getAsInt();
            int item = users + nextItem.getAsInt();
            if (rated.add(List.of(user, item))) {
                double stars = 3.4 + 0.3 * sampler.normal();
                for (int k = 0; k < rank; k++) {
                    stars += 0.8 / (k + 1) * truth[user * rank + k] * truth[item * rank + k];
                }
                ratings.add(new Rating(user, item, Math.max(1, Math.min(5, Math.rint(stars)))));
            }
        }
        return new Workload(
                "matrix-completion",
                new MatrixCompletion(ratings.toArray(Rating[]::new), rank, 2),
                sampler.normals(truth.length, 0.1),
                1e-3);
    }

    private static Workload denoising(int side) {
        Sampler sampler = new Sampler(7);
        double[] noisy = Pictures.scene(sampler, side);
        Arrays.setAll(noisy, pixel -> noisy[pixel] + 0.1 * sampler.normal());
        return new Workload("denoising", new ImageRestoration(side, noisy, null, 0.1, 0.01), noisy.clone(), 1e-5);
    }

    private static Workload deblurring(int side) {
        Sampler sampler = new Sampler(8);
        GaussianBlur blur = new GaussianBlur(side, 1.5);
        double[] blurred = new double[side * side];
        blur.apply(Pictures.scene(sampler, side), blurred);
        Arrays.setAll(blurred, pixel -> blurred[pixel] + 0.01 * sampler.normal());
        return new Workload(
                "deblurring", new ImageRestoration(side, blurred, blur, 0.001, 0.01), blurred.clone(), 1e-6);
    }

    /** A bent wire without symmetry, from a flat start. */
    private static Workload surface(int inner) {
        MinimalSurface area = new MinimalSurface(
                inner, (x, y) -> 0.3 * StrictMath.sin(5 * x + 2 * y) + 0.8 * (x - 0.4) * (x - 0.4) - 0.5 * y * y);
        return new Workload("minimal-surface", area, new double[inner * inner], 1e-7);
    }

    /** The atoms start at random in a cube, about half as dense as the solid, and no two nearer than 1. */
    private static Workload cluster(int atoms) {
        Sampler sampler = new Sampler(9);
        double edge = StrictMath.cbrt(2.0 * atoms);
        List<double[]> placed = new ArrayList<>();
        while (placed.size() < atoms) {
            double[] atom = {sampler.uniform(0, edge), sampler.uniform(0, edge), sampler.uniform(0, edge)};
            if (placed.stream().allMatch(other -> distance(atom, other) >= 1)) {
                placed.add(atom);
            }
        }
        double[] start = placed.stream().flatMapToDouble(Arrays::stream).toArray();
        return new Workload("lennard-jones", new LennardJones(), start, 1e-5);
    }

    private static double distance(double[] a, double[] b) {
        return StrictMath.hypot(StrictMath.hypot(a[0] - b[0], a[1] - b[1]), a[2] - b[2]);
    }
}
