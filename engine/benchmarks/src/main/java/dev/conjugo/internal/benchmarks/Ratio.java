package dev.conjugo.internal.benchmarks;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * What a {@link Stopwatch} measured, as medians over all iterations of all forks.
 *
 * @param subject nanoseconds a call
 * @param low the lower quartile of the ratio
 */
record Ratio(double subject, double baseline, double ratio, double low, double high) {
    private static final int FORKS = Integer.getInteger("forks", 3);

    static Ratio measure(Class<?> benchmark, Map<String, String> parameters) throws RunnerException {
        ChainedOptionsBuilder options = new OptionsBuilder()
                .include(benchmark.getName())
                .forks(FORKS)
                .warmupIterations(3)
                .warmupTime(TimeValue.milliseconds(300))
                .measurementIterations(5)
                .measurementTime(TimeValue.milliseconds(300))
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
        parameters.forEach(options::param);
        List<IterationResult> iterations = new Runner(options.build())
                .runSingle().getBenchmarkResults().stream()
                        .flatMap(fork -> fork.getIterationResults().stream())
                        .toList();
        return new Ratio(
                quantile(iterations, "subject", "calls", 0.5),
                quantile(iterations, "baseline", "calls", 0.5),
                quantile(iterations, "subject", "baseline", 0.5),
                quantile(iterations, "subject", "baseline", 0.25),
                quantile(iterations, "subject", "baseline", 0.75));
    }

    private static double quantile(
            List<IterationResult> iterations, String numerator, String denominator, double probability) {
        double[] ratios = iterations.stream()
                .mapToDouble(iteration -> counter(iteration, numerator) / counter(iteration, denominator))
                .toArray();
        return Quantiles.of(ratios, probability);
    }

    private static double counter(IterationResult iteration, String name) {
        return requireNonNull(iteration.getSecondaryResults().get(name)).getScore();
    }
}
