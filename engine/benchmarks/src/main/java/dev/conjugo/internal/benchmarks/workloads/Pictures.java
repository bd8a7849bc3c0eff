package dev.conjugo.internal.benchmarks.workloads;

import java.util.Arrays;

/** Drawn square pictures, row by row, with grey levels from 0 to 1. */
final class Pictures {
    private static final int SHAPES = 24;
    private static final int STROKES = 3;

    private Pictures() {}

    /** Overlapping discs and rectangles on a shaded ground. Some are plain and some are striped. */
    static double[] scene(Sampler sampler, int side) {
        double[] picture = new double[side * side];
        Arrays.setAll(picture, pixel -> 0.2 + 0.6 * pixel / picture.length);
        for (int shape = 0; shape < SHAPES; shape++) {
            double x = sampler.uniform(0, side);
            double y = sampler.uniform(0, side);
            double radius = sampler.uniform(0.02, 0.2) * side;
            double grey = sampler.uniform(0.15, 0.85);
            double stripes = shape % 3 == 0 ? 0.15 : 0;
            double frequency = sampler.uniform(0.3, 1.5);
            for (int row = 0; row < side; row++) {
                for (int column = 0; column < side; column++) {
                    double dx = Math.abs(column - x);
                    double dy = Math.abs(row - y);
                    double distance = shape % 2 == 0 ? Math.sqrt(dx * dx + dy * dy) : Math.max(dx, 2 * dy);
                    if (distance < radius) {
                        picture[row * side + column] = grey + stripes * StrictMath.sin(frequency * (row + column));
                    }
                }
            }
        }
        return picture;
    }

    /**
     * Handwritten characters. Picture i is of class i mod classes. A class is a path of a few strokes, and each picture moves the
     * path's corners a little. The margin is nearly always blank.
     */
    static double[][] characters(Sampler sampler, int count, int classes, int side) {
        double[][] paths = new double[classes][2 * (STROKES + 1)];
        for (double[] path : paths) {
            Arrays.setAll(path, k -> sampler.uniform(0.15, 0.85));
        }
        double[][] pictures = new double[count][side * side];
        for (int i = 0; i < count; i++) {
            double[] path = paths[i % classes].clone();
            Arrays.setAll(path, k -> side * (path[k] + 0.08 * sampler.normal()));
            for (int k = 0; k < 2 * STROKES; k += 2) {
                drawStroke(pictures[i], side, path[k], path[k + 1], path[k + 2] - path[k], path[k + 3] - path[k + 1]);
            }
        }
        return pictures;
    }

    /** From (x, y) to (x + dx, y + dy), in pixels. The ink fades with the distance from that segment. */
    private static void drawStroke(double[] picture, int side, double x, double y, double dx, double dy) {
        for (int row = 0; row < side; row++) {
            for (int column = 0; column < side; column++) {
                double u = column + 0.5 - x;
                double v = row + 0.5 - y;
                double along = Math.max(0, Math.min(1, (u * dx + v * dy) / (dx * dx + dy * dy)));
                double ink = Math.min(1, 1.3 - StrictMath.hypot(u - along * dx, v - along * dy));
                picture[row * side + column] = Math.max(picture[row * side + column], ink);
            }
        }
    }
}
