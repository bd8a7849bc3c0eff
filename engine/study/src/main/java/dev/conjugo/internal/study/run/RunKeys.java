package dev.conjugo.internal.study.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.conjugo.internal.core.plugin.JarReport;
import dev.conjugo.internal.core.plugin.Registry;
import dev.conjugo.internal.core.plugin.Version;
import dev.conjugo.internal.study.plan.Run;
import dev.conjugo.internal.study.plan.Study;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** All that a run's stored outcome depends on, as a short key: the run itself, how it is timed, and the code that it runs. */
public final class RunKeys {
    private final Map<String, Path> jarsById = new HashMap<>();
    private final Map<Path, String> hashes = new HashMap<>();
    private final String setting;

    public RunKeys(Study study, Registry registry) {
        registry.jars().stream()
                .filter(jar -> jar.state() == JarReport.State.LOADED || jar.state() == JarReport.State.PARTIAL)
                .forEach(jar -> jarsById.put(jar.id(), jar.jar()));
        setting = String.join(
                " ",
                Version.CURRENT,
                engineHash(),
                System.getProperty("java.version"),
                System.getProperty("os.arch"),
                study.timing().toString());
    }

    String of(Run run) {
        String code = Stream.concat(
                        run.pipeline().choices().stream(),
                        Stream.of(run.target().choice()))
                .map(choice ->
                        hashes.computeIfAbsent(choice.installed().origin().jar(), jar -> hash(jar, new HashSet<>())))
                .collect(joining(" "));
        return Run.hash((run.id() + " " + setting + " " + code).getBytes(UTF_8));
    }

    private String engineHash() {
        try {
            return hash(
                    Path.of(Version.class
                            .getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI()),
                    new HashSet<>());
        } catch (URISyntaxException noFile) {
            return "";
        }
    }

    /** Of a jar, and of the plugins that it depends on. */
    private String hash(Path jar, Set<Path> seen) {
        if (!Files.isRegularFile(jar) || !seen.add(jar)) {
            return "";
        }
        try (JarFile file = new JarFile(jar.toFile())) {
            Attributes manifest = Objects.requireNonNullElse(file.getManifest(), new Manifest())
                    .getMainAttributes();
            return Run.hash(Files.readAllBytes(jar))
                    + Pattern.compile(",")
                            .splitAsStream(Objects.requireNonNullElse(manifest.getValue("Plugin-Dependencies"), ""))
                            .flatMap(dependency -> Stream.ofNullable(jarsById.get(
                                    dependency.replaceFirst("[?@].*", "").strip())))
                            .map(needed -> hash(needed, seen))
                            .collect(joining());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
