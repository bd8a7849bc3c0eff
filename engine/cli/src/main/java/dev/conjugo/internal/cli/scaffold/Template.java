package dev.conjugo.internal.cli.scaffold;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.conjugo.api.Kind;
import dev.conjugo.api.PartProvider;
import dev.conjugo.internal.audit.Audit;
import dev.conjugo.internal.core.plugin.Version;
import dev.conjugo.internal.input.Place;
import dev.conjugo.internal.kernel.Kernels;
import dev.conjugo.internal.loader.CodeLocation;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A plugin project of one kind. Conjugo's own jars are copied into it, so that its build needs them in no repository. */
public record Template(String kind, PluginName name) {
    public static final List<String> KINDS = List.of("beta", "direction", "line-search", "restart", "problem");

    private static final Map<String, Class<?>> LIBRARIES = Map.of(
            "conjugo-plugin-api.jar",
            PartProvider.class,
            "conjugo-input.jar",
            Place.class,
            "conjugo-kernels.jar",
            Kernels.class,
            "conjugo-core.jar",
            Version.class,
            "conjugo-testkit.jar",
            Audit.class);

    /** For IDEs. The zip has it in {@code lib/sources}, and a checkout does not. */
    private static final String API_SOURCES = "conjugo-plugin-api-sources.jar";

    public Kind partKind() {
        return Stream.of(Kind.values())
                .filter(each -> each.key().equals(kind))
                .findFirst()
                .orElse(Kind.DIRECTION);
    }

    /** The file to edit, within the project. */
    public String source() {
        return javaFile("main", "");
    }

    public void writeTo(Path folder) throws IOException {
        refuseUnlessEmpty(folder);
        Map<String, String> files = Map.of(
                "pom.xml",
                "pom.xml",
                "README.md",
                "README.md",
                ".gitignore",
                "gitignore",
                "study.yaml",
                kind + "/study.yaml",
                source(),
                kind + "/Parts.java.txt",
                javaFile("test", "Test"),
                kind + "/Test.java.txt");
        for (Map.Entry<String, String> file : files.entrySet()) {
            Path target = folder.resolve(file.getKey());
            Files.createDirectories(requireNonNull(target.getParent()));
            Files.writeString(target, filledIn(file.getValue()));
        }
        Path libraries = Files.createDirectories(folder.resolve("lib"));
        for (Map.Entry<String, Class<?>> library : LIBRARIES.entrySet()) {
            Files.copy(CodeLocation.of(library.getValue()), libraries.resolve(library.getKey()));
        }
        Path sources =
                CodeLocation.of(PartProvider.class).resolveSibling("sources").resolve(API_SOURCES);
        if (Files.isRegularFile(sources)) {
            Files.copy(sources, libraries.resolve(API_SOURCES));
        }
    }

    private static void refuseUnlessEmpty(Path folder) throws IOException {
        if (Files.isDirectory(folder)) {
            try (Stream<Path> files = Files.list(folder)) {
                if (files.anyMatch(file -> !file.endsWith(".git"))) {
                    throw Place.argument(folder.toString()).error("is not empty. Name a new folder");
                }
            }
        }
        Files.createDirectories(folder);
    }

    private String javaFile(String sourceSet, String ending) {
        return "src/" + sourceSet + "/java/" + name.packageName().replace('.', '/') + "/" + name.className() + ending
                + ".java";
    }

    private String filledIn(String resource) throws IOException {
        try (InputStream in = requireNonNull(Template.class.getResourceAsStream(resource), resource)) {
            return new String(in.readAllBytes(), UTF_8)
                    .replace("@name@", name.text())
                    .replace("@id@", name.id())
                    .replace("@class@", name.className())
                    .replace("@package@", name.packageName())
                    .replace("@source@", source())
                    .replace("@version@", Version.CURRENT);
        }
    }
}
