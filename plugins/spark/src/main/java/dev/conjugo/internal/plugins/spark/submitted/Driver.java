package dev.conjugo.internal.plugins.spark.submitted;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import scala.Function2;
import scala.reflect.ClassTag;
import scala.runtime.BoxedUnit;

/** The Spark application. It sends the runs to the workers, and prints each task's answers as they arrive. */
public final class Driver {
    private static final String JAVA_OPTIONS = "spark.executor.extraJavaOptions";

    private Driver() {}

    /** The arguments are the file of the portable runs, their number, and the number of tasks. */
    public static void main(String[] arguments) {
        PrintStream out = new PrintStream(new FileOutputStream(FileDescriptor.out), true, UTF_8);
        exitWhenConjugoExits();
        try (JavaSparkContext spark = new JavaSparkContext(settings())) {
            int tasks = Integer.parseInt(arguments[2]);
            Batch batch =
                    new Batch(spark.broadcast(read(Path.of(arguments[0]))), Integer.parseInt(arguments[1]), tasks);
            Function2<Object, String[], BoxedUnit> printer = (task, answers) -> {
                out.println(String.join("\n", answers));
                return BoxedUnit.UNIT;
            };
            spark.sc()
                    .runJob(
                            spark.parallelize(IntStream.range(0, tasks).boxed().toList(), tasks)
                                    .rdd(),
                            batch,
                            printer,
                            ClassTag.apply(String[].class));
        } catch (Exception failure) { // Scala throws checked exceptions without declaring them.
            out.println(Protocol.failure(String.valueOf(failure.getMessage())));
            System.exit(1);
        }
        System.exit(0);
    }

    private static SparkConf settings() {
        SparkConf conf = new SparkConf()
                .setIfMissing("spark.ui.enabled", "false")
                // Spark limits the total size of all results, although the driver keeps none of them.
                .setIfMissing("spark.driver.maxResultSize", "0");
        if (conf.get("spark.app.name", Protocol.DRIVER).equals(Protocol.DRIVER)) {
            conf.setAppName("conjugo");
        }
        if (conf.get("spark.master", "local").matches("local(\\[.*])?")) {
            conf.setIfMissing("spark.driver.host", "127.0.0.1");
        }
        // As in Conjugo's launcher: a long typed formula would otherwise be left to the interpreter.
        return conf.set(JAVA_OPTIONS, ("-XX:-DontCompileHugeMethods " + conf.get(JAVA_OPTIONS, "")).strip());
    }

    @SuppressWarnings("unchecked") // The executor wrote it a moment ago, into a private folder.
    private static IntFunction<byte[]> read(Path file) throws IOException, ClassNotFoundException {
        try (ObjectInputStream in = new ObjectInputStream(Files.newInputStream(file))) {
            return (IntFunction<byte[]>) in.readObject();
        }
    }

    /** Standard input ends with Conjugo's process, however that ends. Spark's shutdown hook then frees the cluster. */
    private static void exitWhenConjugoExits() {
        Thread watcher = new Thread(() -> {
            try {
                System.in.readAllBytes();
            } catch (IOException gone) {
                // It means the same as the input's end.
            }
            System.exit(1);
        });
        watcher.setDaemon(true);
        watcher.start();
    }
}
