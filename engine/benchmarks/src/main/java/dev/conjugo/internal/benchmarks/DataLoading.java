package dev.conjugo.internal.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.management.ThreadMXBean;
import dev.conjugo.api.Objective;
import dev.conjugo.internal.input.yaml.YamlWriter;
import java.io.IOException;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * What a file of ten columns costs to load and to evaluate, all of them in use. Each figure comes from a new JVM, whose heap
 * is limited to twice the numbers' own size and what the engine needs without them.
 */
public final class DataLoading {
    private static final int COLUMNS = 10;
    private static final int MOST_ROWS = Integer.getInteger("rows", 10_000_000);
    private static final int ROUNDS = 3;
    private static final long ENGINE_BYTES = 16 << 20;
    private static final String BY_NAME = IntStream.range(1, COLUMNS)
            .mapToObj(j -> " - x[" + j + "]*c" + j)
            .collect(Collectors.joining("", "sum((y", ")^2)"));
    private static final String BY_POSITION = "sum((y - sum(j=1..n, x[j]*data[i, j]))^2)";

    /** A table's numbers, from row and column 0. */
    @FunctionalInterface
    interface Cells {
        double at(int row, int column);
    }

    private DataLoading() {}

    static void print() throws IOException, InterruptedException {
        Markdown.row("| Rows | File, MB | Columns by | Loading, s | Memory | Evaluation, ms | Bytes an evaluation |");
        Markdown.row("|---|---|---|---|---|---|---|");
        for (int rows = 100_000; rows <= MOST_ROWS; rows *= 10) {
            Random random = new Random(1);
            Path file = write(rows, COLUMNS, (row, column) -> random.nextGaussian());
            try {
                printRow(rows, file, "name", BY_NAME);
                printRow(rows, file, "position", BY_POSITION);
            } finally {
                Files.delete(file);
            }
        }
    }

    private static void printRow(int rows, Path file, String reading, String formula)
            throws IOException, InterruptedException {
        long bytes = (long) rows * COLUMNS * Double.BYTES;
        double[] least = measureInNewJvm(file, formula, 2 * bytes + ENGINE_BYTES);
        for (int round = 1; round < ROUNDS; round++) {
            double[] figures = measureInNewJvm(file, formula, 2 * bytes + ENGINE_BYTES);
            Arrays.setAll(least, i -> Math.min(least[i], figures[i]));
        }
        Markdown.row(
                "| %,d | %,.0f | %s | %.2f | %.2f | %.2f | %.0f |",
                rows,
                (double) Files.size(file) / 1e6,
                reading,
                least[0],
                least[1] / (double) bytes,
                least[2],
                least[3]);
    }

    /** A temporary CSV file with every digit of each number. Its last column is y, and the others are c1, c2 and so on. */
    static Path write(int rows, int columns, Cells cells) throws IOException {
        Path file = Files.createTempFile("conjugo-benchmark", ".csv");
        try (Writer out = Files.newBufferedWriter(file)) {
            for (int column = 1; column < columns; column++) {
                out.write("c" + column + ",");
            }
            out.write("y\n");
            for (int row = 0; row < rows; row++) {
                for (int column = 0; column < columns; column++) {
                    out.write(Double.toString(cells.at(row, column)));
                    out.write(column + 1 < columns ? ',' : '\n');
                }
            }
        }
        return file;
    }

    static String problem(String formula, Path file) {
        return YamlWriter.flow(Map.of("formula", formula, "data", file));
    }

    private static double[] measureInNewJvm(Path file, String formula, long heapBytes)
            throws IOException, InterruptedException {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "--add-modules=jdk.incubator.vector",
                        "-XX:+UseParallelGC",
                        "-Xmx" + (heapBytes >> 20) + "m",
                        "-cp",
                        System.getProperty("java.class.path"),
                        DataLoading.class.getName(),
                        file.toString(),
                        formula)
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        if (process.waitFor() != 0) {
            throw new IllegalStateException(output);
        }
        return output.lines()
                .filter(line -> !line.startsWith("WARNING"))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    /**
     * Prints the seconds to load a file for a formula, the bytes of heap that it then takes, and an evaluation's time
     * and allocation.
     */
    public static void main(String[] arguments) {
        int n = COLUMNS - 1;
        Engine engine = new Engine();
        long heap = heapInUse();
        long began = System.nanoTime();
        Objective objective =
                engine.problem(problem(arguments[1], Path.of(arguments[0]))).objective(n);
        System.out.println((System.nanoTime() - began) / 1e9);
        System.out.println(heapInUse() - heap);
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        double[] x = new double[n];
        double[] gradient = new double[n];
        long leastTime = Long.MAX_VALUE;
        long leastBytes = Long.MAX_VALUE;
        for (int repeat = 0; repeat < 30; repeat++) {
            long bytes = threads.getCurrentThreadAllocatedBytes();
            began = System.nanoTime();
            objective.valueAndGradient(x, gradient);
            leastTime = Math.min(leastTime, System.nanoTime() - began);
            leastBytes = Math.min(leastBytes, threads.getCurrentThreadAllocatedBytes() - bytes);
        }
        System.out.println((double) leastTime / 1e6);
        System.out.println(leastBytes);
    }

    private static long heapInUse() {
        ManagementFactory.getMemoryMXBean().gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }
}
