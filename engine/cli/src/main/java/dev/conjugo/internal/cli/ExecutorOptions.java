package dev.conjugo.internal.cli;

import dev.conjugo.api.Executor;
import dev.conjugo.api.Kind;
import dev.conjugo.internal.core.pipeline.PartReader;
import dev.conjugo.internal.core.plugin.Registry;
import dev.conjugo.internal.input.Names;
import dev.conjugo.internal.input.Place;
import dev.conjugo.internal.input.yaml.Node;
import dev.conjugo.internal.input.yaml.YamlReader;
import dev.conjugo.internal.study.run.LocalExecutor;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where a study's runs take place. */
final class ExecutorOptions {
    @Option(
            names = "--jobs",
            paramLabel = "N",
            order = OptionHeadings.PARALLEL,
            description = "Make N runs at a time on this machine. Default: the number of cores divided by --threads.")
    private @Nullable Integer jobs;

    @Option(
            names = "--executor",
            paramLabel = "PART",
            order = OptionHeadings.PARALLEL,
            description = "Send the runs to an executor plugin, such as spark. Give its name, or a map with its"
                    + " name and parameters.")
    private @Nullable String executor;

    @Option(
            names = "--master",
            paramLabel = "URL",
            order = OptionHeadings.PARALLEL,
            description = "The address of the executor's cluster. This sets its parameter 'master'.")
    private @Nullable String master;

    boolean isLocal() {
        return executor == null;
    }

    Executor create(Registry registry, int threads) {
        if (jobs != null && jobs < 1) {
            throw Place.argument("--jobs").error("must be at least 1, not " + jobs);
        }
        Place masterPlace = Place.argument("--master");
        if (executor == null) {
            if (master != null) {
                throw masterPlace.error("needs --executor." + Names.advice("", registry.names(Kind.EXECUTOR)));
            }
            return new LocalExecutor(Objects.requireNonNullElse(
                    jobs, Math.max(1, Runtime.getRuntime().availableProcessors() / threads)));
        }
        PartReader parts = new PartReader(registry);
        Node.Mapping part = parts.asMap(Kind.EXECUTOR, YamlReader.readArgument(executor, Place.argument("--executor")));
        return parts.read(
                        Kind.EXECUTOR,
                        master == null ? part : part.with("master", new Node.Scalar(masterPlace, master)))
                .create(Executor.class)
                .instance();
    }
}
