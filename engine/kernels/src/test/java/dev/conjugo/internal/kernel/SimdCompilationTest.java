package dev.conjugo.internal.kernel;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

/**
 * Vector API code that the JIT cannot resolve allocates each vector, and is many times slower. A program that also uses vectors
 * of other widths must not bring that about, and nor must a JIT that inlines none of our methods. The test has its own JVM, which
 * waits for each compilation, so no timing enters.
 */
class SimdCompilationTest {
    private static final int N = 256;
    private static final int CALLS = 1000;

    @Test
    void noKernelAllocatesAfterTheProgramHasUsedOtherWidths() throws Exception {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xbatch",
                        "-XX:CompileCommand=dontinline,dev.conjugo.*::*",
                        "--add-modules=" + Simd.MODULE,
                        "-cp",
                        System.getProperty("java.class.path"),
                        SimdCompilationTest.class.getName())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        assertThat(output).contains("SIMD on").doesNotContain("allocates");
    }

    public static void main(String[] arguments) throws ReflectiveOperationException {
        useOtherWidths();
        System.out.println("SIMD " + Simd.describe());
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        passes().forEach((name, pass) -> {
            long bytes = Long.MAX_VALUE;
            for (int round = 0; round < 10 && bytes >= CALLS; round++) {
                long before = threads.getCurrentThreadAllocatedBytes();
                for (int call = 0; call < CALLS; call++) {
                    pass.run();
                }
                bytes = threads.getCurrentThreadAllocatedBytes() - before;
            }
            if (bytes >= CALLS) {
                System.out.println(name + " allocates " + bytes / CALLS + " bytes a pass");
            }
        });
    }

    private static Map<String, Runnable> passes() {
        Random random = new Random(1);
        double[] x = random.doubles(N).toArray(), g = random.doubles(N).toArray();
        double[] gp = random.doubles(N).toArray(), d = random.doubles(N).toArray();
        double[] out = new double[N];
        InnerProducts products = new InnerProducts();
        Kernels kernels = new Kernels(terms -> Simd.kernels(), new WorkerPool(1));
        BoxKernels box = kernels.within(BoundVector.of(new double[] {0}, N), BoundVector.of(new double[] {1}, N));
        Map<String, Runnable> passes = new LinkedHashMap<>();
        passes.put("products", () -> kernels.products(g, gp, d, products));
        passes.put("weighted", () -> kernels.weighted(g, gp, d, x, products));
        passes.put("dots", () -> kernels.measureDirection(g, d));
        passes.put("two terms", () -> kernels.direction(-1, g, 2, d, 0, gp, out));
        passes.put("three terms", () -> kernels.direction(-1, g, 2, d, 3, gp, out));
        passes.put("a diagonal", () -> kernels.direction(-1, g, 2, d, 3, gp, x, out));
        passes.put("move", () -> box.move(x, 0.5, d, out));
        passes.put("reduceGradient", () -> box.reduceGradient(x, g, gp, d, products));
        passes.put("reduceDirection", () -> box.reduceDirection(x, g, d));
        return passes;
    }

    /** By reflection, as the tests are compiled without the module. */
    private static void useOtherWidths() throws ReflectiveOperationException {
        Class<?> doubles = Class.forName(Simd.MODULE + ".DoubleVector");
        Class<?> vector = Class.forName(Simd.MODULE + ".Vector");
        Method load = doubles.getMethod(
                "fromArray", Class.forName(Simd.MODULE + ".VectorSpecies"), double[].class, int.class);
        Method add = doubles.getMethod("add", vector);
        Method multiply = doubles.getMethod("mul", vector);
        Method subtract = doubles.getMethod("sub", vector);
        Method scale = doubles.getMethod("mul", double.class);
        Method store = doubles.getMethod("intoArray", double[].class, int.class);
        double[] entries = new double[8];
        for (int call = 0; call < 5 * CALLS; call++) {
            for (String species : List.of("SPECIES_64", "SPECIES_128", "SPECIES_512")) {
                Object v = load.invoke(null, doubles.getField(species).get(null), entries, 0);
                store.invoke(scale.invoke(subtract.invoke(add.invoke(multiply.invoke(v, v), v), v), 2.0), entries, 0);
            }
        }
    }
}
