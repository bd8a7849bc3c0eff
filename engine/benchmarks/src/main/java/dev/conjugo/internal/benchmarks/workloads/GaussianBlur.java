package dev.conjugo.internal.benchmarks.workloads;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Blurs a square picture, which is mirrored at its edges. That makes the operator its own transpose. */
final class GaussianBlur {
    private final int side;
    private final int radius;
    private final double[] weights;
    private final double[] paddedRow;

    /** The kernel is cut off at two standard deviations, which must be fewer pixels than the side. */
    GaussianBlur(int side, double deviation) {
        this.side = side;
        radius = (int) Math.ceil(2 * deviation);
        double[] bell = IntStream.rangeClosed(-radius, radius)
                .mapToDouble(k -> StrictMath.exp(-0.5 * k * k / (deviation * deviation)))
                .toArray();
        double total = Arrays.stream(bell).reduce(0, Double::sum);
        weights = Arrays.stream(bell).map(weight -> weight / total).toArray();
        paddedRow = new double[side + 2 * radius];
    }

    /** The two arrays must be distinct. */
    void apply(double[] picture, double[] blurred) {
        for (int row = 0; row < side; row++) {
            blurColumnsAt(row, picture);
            for (int column = 0; column < side; column++) {
                double sum = 0;
                for (int k = 0; k < weights.length; k++) {
                    sum += weights[k] * paddedRow[column + k];
                }
                blurred[row * side + column] = sum;
            }
        }
    }

    private void blurColumnsAt(int row, double[] picture) {
        Arrays.fill(paddedRow, 0);
        for (int k = 0; k < weights.length; k++) {
            int from = mirrored(row + k - radius) * side;
            for (int column = 0; column < side; column++) {
                paddedRow[radius + column] += weights[k] * picture[from + column];
            }
        }
        for (int k = 0; k < radius; k++) {
            paddedRow[radius - 1 - k] = paddedRow[radius + k];
            paddedRow[radius + side + k] = paddedRow[radius + side - 1 - k];
        }
    }

    private int mirrored(int index) {
        return index < 0 ? -1 - index : Math.min(index, 2 * side - 1 - index);
    }
}
