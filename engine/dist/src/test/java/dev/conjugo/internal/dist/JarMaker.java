package dev.conjugo.internal.dist;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.conjugo.internal.core.plugin.Version;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** Builds a stranger's plugin jar with the JDK's compiler and PF4J's own processor. */
final class JarMaker {
    private static final String IMPORTS = """
            package stranger;
            import static dev.conjugo.api.Vec.*;
            import dev.conjugo.api.*;
            import java.util.*;
            import org.pf4j.Extension;
            """;

    private final Map<String, String> manifest = new HashMap<>();
    private final Map<String, String> sources = new HashMap<>();
    private final Map<String, byte[]> entries = new TreeMap<>();
    private int java = 17;
    private Path api;

    JarMaker(String id) {
        manifest.putAll(Map.of("Plugin-Id", id, "Plugin-Version", "1.0.0", "Plugin-Requires", ">=" + Version.CURRENT));
    }

    /** A plugin with one β, which bears its id. */
    static JarMaker withBeta(String id) {
        return new JarMaker(id).provider("Beta", "", beta(id, "step.dot(G, Y) / step.dot(D, Y)"));
    }

    static String beta(String name, String expression) {
        return "Part.of(BetaFormula.class, \"%s\", \"a test\").stateless(step -> %s)".formatted(name, expression);
    }

    JarMaker provider(String className, String members, String parts) {
        return source(
                className,
                "@Extension public class %s implements PartProvider { %s public List<Part<?>> parts() { return List.of(%s); } }"
                        .formatted(className, members, parts));
    }

    JarMaker source(String className, String code) {
        sources.put(className, code.startsWith("package ") ? code : IMPORTS + code);
        return this;
    }

    /** An empty value removes the key. */
    JarMaker manifest(String key, String value) {
        manifest.compute(key, (name, old) -> value.isEmpty() ? null : value);
        return this;
    }

    JarMaker resource(String name, String text) {
        entries.put(name, text.getBytes(UTF_8));
        return this;
    }

    JarMaker forJava(int feature) {
        java = feature;
        return this;
    }

    /** Compiles against these classes of the API, and not today's. */
    JarMaker against(Path classes) {
        api = classes;
        return this;
    }

    JarMaker bundle(Path library) throws IOException {
        try (JarFile jar = new JarFile(library.toFile())) {
            for (JarEntry entry : jar.stream()
                    .filter(each -> each.getName().matches("(dev|org)/.*\\.class"))
                    .toList()) {
                entries.put(entry.getName(), jar.getInputStream(entry).readAllBytes());
            }
        }
        return this;
    }

    Path writeTo(Path jar) throws IOException {
        if (!sources.isEmpty()) {
            compile(Files.createTempDirectory(jar.getParent(), "build"));
        }
        Manifest header = new Manifest();
        header.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.forEach(header.getMainAttributes()::putValue);
        try (OutputStream file = Files.newOutputStream(jar);
                JarOutputStream out =
                        manifest.isEmpty() ? new JarOutputStream(file) : new JarOutputStream(file, header)) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                out.putNextEntry(new JarEntry(entry.getKey()));
                out.write(entry.getValue());
            }
        }
        return jar;
    }

    private void compile(Path work) throws IOException {
        Path classes = Files.createDirectory(work.resolve("classes"));
        String classPath = String.join(
                File.pathSeparator,
                (api == null ? Checkout.library("conjugo-plugin-api") : api).toString(),
                Checkout.library("pf4j").toString(),
                Checkout.library("slf4j-api").toString());
        List<String> arguments = new ArrayList<>(List.of(
                "-encoding",
                "UTF-8",
                "-cp",
                classPath,
                "-d",
                classes.toString(),
                "-processor",
                "org.pf4j.processor.ExtensionAnnotationProcessor"));
        for (Map.Entry<String, String> source : sources.entrySet()) {
            arguments.add(Files.writeString(work.resolve(source.getKey() + ".java"), source.getValue())
                    .toString());
        }
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int exit = ToolProvider.getSystemJavaCompiler().run(null, errors, errors, arguments.toArray(String[]::new));
        assertThat(exit).as(errors.toString(UTF_8)).isZero();
        try (Stream<Path> files = Files.walk(classes)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                byte[] bytes = Files.readAllBytes(file);
                if (java != 17 && file.toString().endsWith(".class")) {
                    ByteBuffer.wrap(bytes).putShort(6, (short) (java + 44));
                }
                entries.putIfAbsent(classes.relativize(file).toString().replace(File.separatorChar, '/'), bytes);
            }
        }
    }
}
