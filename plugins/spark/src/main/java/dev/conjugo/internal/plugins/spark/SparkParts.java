package dev.conjugo.internal.plugins.spark;

import dev.conjugo.api.Arguments;
import dev.conjugo.api.Executor;
import dev.conjugo.api.Parameter;
import dev.conjugo.api.Part;
import dev.conjugo.api.PartProvider;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.pf4j.Extension;

/** Offers the executor {@code spark}. */
@Extension
public final class SparkParts implements PartProvider {
    static final Parameter<Path> HOME = Parameter.path(
                    "home", "the Spark installation, or a folder of its jars, in place of SPARK_HOME")
            .optional();

    private static final Parameter<String> MASTER = Parameter.text(
                    "master", "the cluster, as in spark://host:7077, yarn or local[4], in place of Spark's default")
            .optional();
    private static final Parameter<Map<String, String>> CONF = Parameter.table(
                    "conf", "Spark's settings, as in {spark.executor.memory: 4g}")
            .byDefault(Map.of());
    private static final Parameter<Path> PROPERTIES = Parameter.path(
                    "properties", "a file of Spark's settings, in place of spark-defaults.conf")
            .optional();
    private static final Parameter<Integer> BATCH = Parameter.integer(
                    "batch",
                    "the number of runs in one Spark task; by default 1/256 of the study's runs, but at most 100")
            .atLeast(1)
            .optional();

    @Override
    public List<Part<?>> parts() {
        return List.of(Part.of(Executor.class, "spark", "Runs a study on an Apache Spark cluster")
                .parameters(MASTER, CONF, PROPERTIES, BATCH, HOME)
                .factory(arguments -> new SparkExecutor(
                        SparkHome.find(arguments.find(HOME)), submitOptions(arguments), arguments.find(BATCH))));
    }

    private static List<String> submitOptions(Arguments arguments) {
        List<String> options = new ArrayList<>();
        arguments.find(MASTER).ifPresent(master -> options.addAll(List.of("--master", master)));
        arguments.find(PROPERTIES).ifPresent(file -> {
            if (!Files.isRegularFile(file)) {
                throw PROPERTIES.refuse("is " + file + ", which is not a file");
            }
            options.addAll(List.of("--properties-file", file.toString()));
        });
        arguments.get(CONF).forEach((key, value) -> {
            if (!key.startsWith("spark.")) {
                throw CONF.refuseEntry(key, "is not a setting of Spark's, which all begin with 'spark.'");
            }
            options.addAll(List.of("--conf", key + "=" + value));
        });
        return options;
    }
}
