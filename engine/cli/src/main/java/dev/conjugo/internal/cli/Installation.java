package dev.conjugo.internal.cli;

import static java.util.stream.Collectors.joining;

import dev.conjugo.internal.core.plugin.JarReport;
import dev.conjugo.internal.core.plugin.Registry;
import dev.conjugo.internal.input.Place;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Where the plugins are, and what they offer. Never the working directory or a study's folder, so that a study file
 * cannot run code.
 */
record Installation(List<Path> folders, Registry registry) {
    private static final String LOGBACK_FILE = "logback.configurationFile";

    static Installation open(List<Path> extraFolders, boolean verbose, Function<List<Path>, Registry> loader) {
        Optional<Path> home =
                Optional.ofNullable(System.getProperty("conjugo.home")).map(Path::of);
        configureLogging(home, verbose);
        Set<Path> folders = new LinkedHashSet<>();
        home.ifPresent(folder -> folders.add(folder.resolve("plugins")));
        String userHome = Objects.requireNonNullElse(System.getenv("HOME"), System.getProperty("user.home"));
        if (Path.of(userHome).isAbsolute()) {
            folders.add(Path.of(userHome, ".conjugo", "plugins"));
        }
        Stream.of(Objects.requireNonNullElse(System.getenv("CONJUGO_PLUGINS"), "")
                        .split(File.pathSeparator))
                .filter(entry -> !entry.isBlank())
                .forEach(entry -> folders.add(Path.of(entry)));
        for (Path folder : extraFolders) {
            if (!Files.isDirectory(folder)) {
                String cause = Files.exists(folder) ? "name the folder that holds the jar" : "no such folder";
                throw Place.argument("--plugins " + folder).error(cause);
            }
            folders.add(folder);
        }
        return new Installation(List.copyOf(folders), loader.apply(List.copyOf(folders)));
    }

    /** Before the first logger exists, as Logback reads its settings once. */
    private static void configureLogging(Optional<Path> home, boolean verbose) {
        System.setProperty("conjugo.log", verbose ? "DEBUG" : "WARN");
        System.setProperty("conjugo.log.pf4j", verbose ? "INFO" : "OFF");
        home.map(folder -> folder.resolve("config").resolve("logback.xml"))
                .filter(file -> Files.isRegularFile(file) && System.getProperty(LOGBACK_FILE) == null)
                .ifPresent(file -> System.setProperty(LOGBACK_FILE, file.toString()));
        if (!verbose && LateLogback.isConfiguredAsShipped(System.getProperty(LOGBACK_FILE))) {
            System.setProperty("slf4j.provider", LateLogback.class.getName());
            System.setProperty("slf4j.internal.verbosity", "WARN");
        }
    }

    /** The registry, after a warning for each jar that is not wholly in use. */
    Registry registryWithWarnings() {
        Logger log = LoggerFactory.getLogger(Installation.class);
        registry.jars().stream()
                .filter(jar -> jar.state() != JarReport.State.LOADED)
                .forEach(
                        jar -> log.warn("{} ({}): {}", jar.jar(), jar.state().key(), String.join("; ", jar.remarks())));
        return registry;
    }

    String nothingInstalled() {
        return "Nothing is installed. Put plugin jars in "
                + folders.stream().map(Path::toString).collect(joining(" or ")) + ".";
    }
}
