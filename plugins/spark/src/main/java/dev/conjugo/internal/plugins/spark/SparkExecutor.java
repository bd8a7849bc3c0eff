package dev.conjugo.internal.plugins.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.conjugo.api.Executor;
import dev.conjugo.internal.plugins.spark.submitted.Jars;
import dev.conjugo.internal.plugins.spark.submitted.Protocol;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** Submits the Spark driver as a process, and passes on the result of each run, its answer, as the driver prints it. */
record SparkExecutor(SparkHome home, List<String> submitOptions, Optional<Integer> batch) implements Executor {
    /** Enough tasks to balance the load. */
    private static final int TASKS = 256;
    /** A task's runs come back together, and are all made again if its worker dies. */
    private static final int LARGEST_BATCH = 100;

    private static final int SECONDS_TO_STOP = 20;

    @Override
    public void execute(Workload workload) throws IOException, InterruptedException {
        Path scratch = Files.createTempDirectory("conjugo-spark");
        try {
            collectAnswers(new ProcessBuilder(command(workload, scratch)).start(), workload);
        } finally {
            try (Stream<Path> files = Files.list(scratch)) {
                files.forEach(file -> file.toFile().delete());
            }
            scratch.toFile().delete();
        }
    }

    private List<String> command(Workload workload, Path scratch) throws IOException {
        IntFunction<byte[]> runs = workload.portable();
        Path parcel = scratch.resolve("runs.ser");
        try (ObjectOutputStream out = new ObjectOutputStream(Files.newOutputStream(parcel))) {
            out.writeObject(runs);
        }
        int runsInTask = batch.orElse(Math.max(1, Math.min(LARGEST_BATCH, workload.size() / TASKS)));
        List<String> command = new ArrayList<>(home.submitCommand());
        command.addAll(submitOptions);
        // Copies, as Spark splits a jar's path at commas and reads patterns in it.
        command.addAll(List.of(
                "--deploy-mode",
                "client",
                "--class",
                Protocol.DRIVER,
                "--jars",
                Files.copy(Jars.of(runs.getClass()), scratch.resolve("conjugo-runs.jar"))
                        .toString(),
                Files.copy(Jars.of(SparkExecutor.class), scratch.resolve("conjugo-spark.jar"))
                        .toString(),
                parcel.toString(),
                String.valueOf(workload.size()),
                String.valueOf((workload.size() - 1) / runsInTask + 1)));
        return command;
    }

    private static void collectAnswers(Process driver, Workload workload) throws IOException, InterruptedException {
        DriverLog log = new DriverLog();
        Future<?> answers = eachLine(driver.getInputStream(), line -> {
            if (!Protocol.readAnswer(line, workload::finishPortable)) {
                log.add(line);
            }
        });
        Future<?> logged = eachLine(driver.getErrorStream(), log::add);
        try {
            answers.get();
            logged.get();
            if (driver.waitFor() != 0) {
                throw new IOException("Spark failed: " + log.cause() + ". --verbose shows its log");
            }
        } catch (ExecutionException failed) {
            throw failed.getCause() instanceof RuntimeException unchecked
                    ? unchecked
                    : new IllegalStateException(failed);
        } finally {
            // The driver leaves the cluster when its input ends.
            driver.getOutputStream().close();
            if (!driver.waitFor(SECONDS_TO_STOP, TimeUnit.SECONDS)) {
                driver.descendants().forEach(ProcessHandle::destroyForcibly);
                driver.destroyForcibly();
            }
        }
    }

    /** On a thread of its own, as reading cannot be interrupted. */
    private static Future<?> eachLine(InputStream stream, Consumer<String> action) {
        FutureTask<Boolean> task = new FutureTask<>(() -> {
            try (BufferedReader lines = new BufferedReader(new InputStreamReader(stream, UTF_8))) {
                lines.lines().forEach(action);
            }
            return true;
        });
        Thread thread = new Thread(task, "conjugo-spark");
        thread.setDaemon(true);
        thread.start();
        return task;
    }
}
