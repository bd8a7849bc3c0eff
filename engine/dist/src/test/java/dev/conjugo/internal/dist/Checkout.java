package dev.conjugo.internal.dist;

import dev.conjugo.internal.core.plugin.Version;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The built product, as a user finds it. */
final class Checkout {
    static final Path ROOT = Path.of(System.getProperty("conjugo.checkout")).normalize();
    static final Path JAR = ROOT.resolve("engine/dist/target/lib/conjugo.jar");

    static final Path ZIP = ROOT.resolve("engine/dist/target/conjugo-" + Version.CURRENT + ".zip");

    /** What releases have promised. */
    static final Path RELEASED = ROOT.resolve("engine/dist/src/test/released");

    private Checkout() {}

    /** Not every jar in the folder: a user may have dropped others there, and Spark's is optional. */
    static List<Path> bundledJars() throws IOException {
        try (Stream<Path> modules = Files.list(ROOT.resolve("plugins"))) {
            return modules.filter(module -> Files.exists(module.resolve("pom.xml")) && !module.endsWith("spark"))
                    .map(module -> module.resolveSibling("conjugo-" + module.getFileName() + ".jar"))
                    .sorted()
                    .toList();
        }
    }

    /** Copies the bundled jars into {@code home/plugins}, and returns that folder. */
    static Path install(Path home) throws IOException {
        Path plugins = Files.createDirectories(home.resolve("plugins"));
        for (Path jar : bundledJars()) {
            Files.copy(jar, plugins.resolve(jar.getFileName()));
        }
        return plugins;
    }

    /** Unpacks the zip into the folder, and returns Conjugo's top folder there. */
    static Path unpack(Path folder) throws IOException, InterruptedException {
        Cli.program(folder, "unzip", "-q", ZIP.toString()).run().succeeded();
        return folder.resolve("conjugo-" + Version.CURRENT);
    }

    static Path library(String prefix) throws IOException {
        try (Stream<Path> jars = Files.list(JAR.getParent())) {
            return jars.filter(jar -> jar.getFileName().toString().startsWith(prefix))
                    .findFirst()
                    .orElseThrow();
        }
    }

    static String config(String name) {
        return ROOT.resolve("config").resolve(name).toString();
    }
}
