package dev.conjugo.internal.dist;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.util.JavacTask;
import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.AccessModifier;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibilityChangeType;
import japicmp.model.JApiSemanticVersionLevel;
import japicmp.output.OutputFilter;
import japicmp.output.stdout.StdoutOutputGenerator;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.util.Elements;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Compares the public classes with {@code released/api.jar}, which -Dreleased.update renews after a compatible change, and with
 * {@code released/api-VERSION.jar} of each release, which is never rewritten.
 */
class PublicApiIT {
    private static final Path RECORDED = Checkout.RELEASED.resolve("api.jar");
    private static final Pattern PUBLIC_CLASS = Pattern.compile("dev/conjugo/(api/|testkit/)?[^/]+\\.class");
    private static final List<String> PACKAGES = List.of(
            "plugin-api/src/main/java/dev/conjugo/api",
            "engine/core/src/main/java/dev/conjugo",
            "engine/testkit/src/main/java/dev/conjugo/testkit");

    @TempDir
    Path folder;

    private Path current() throws IOException {
        Path file = folder.resolve("api.jar");
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(file))) {
            for (String library : List.of("conjugo-plugin-api", "conjugo-core", "conjugo-testkit")) {
                try (JarFile jar = new JarFile(Checkout.library(library).toFile())) {
                    for (JarEntry entry : jar.stream()
                            .filter(each -> PUBLIC_CLASS.matcher(each.getName()).matches())
                            .toList()) {
                        out.putNextEntry(new JarEntry(entry));
                        jar.getInputStream(entry).transferTo(out);
                    }
                }
            }
        }
        return file;
    }

    /** What a program written against the one would trip over in the other. */
    private static String breaks(Path old, Path now) {
        japicmp.config.Options options = japicmp.config.Options.newDefault();
        options.setAccessModifier(AccessModifier.PROTECTED);
        options.setOutputOnlyModifications(true);
        JarArchiveComparatorOptions comparing = JarArchiveComparatorOptions.of(options);
        // By default these pass, though they break whoever implements the interface.
        comparing.addOverrideCompatibilityChange(new JarArchiveComparatorOptions.OverrideCompatibilityChange(
                JApiCompatibilityChangeType.METHOD_ADDED_TO_INTERFACE, false, false, JApiSemanticVersionLevel.MAJOR));
        List<JApiClass> types = new JarArchiveComparator(comparing)
                .compare(new JApiCmpArchive(old.toFile(), "old"), new JApiCmpArchive(now.toFile(), "new"));
        // Or a change to a constructor that no program can call would count.
        new OutputFilter(options).filter(types);
        List<JApiClass> broken = types.stream()
                .filter(type -> !type.isBinaryCompatible() || !type.isSourceCompatible())
                .collect(Collectors.toCollection(ArrayList::new));
        return broken.isEmpty() ? "" : new StdoutOutputGenerator(options, broken).generate();
    }

    @ParameterizedTest
    @MethodSource("dev.conjugo.internal.dist.ReleasedIT#releases")
    void nothingOfAReleaseBreaks(Path release) throws IOException {
        Path frozen = ReleasedIT.apiOf(release);
        assertThat(frozen).as("the copy of api.jar that a release leaves").isRegularFile();
        assertThat(breaks(frozen, current()))
                .as("changes that break programs written against " + release.getFileName())
                .isEmpty();
    }

    @Test
    void nothingReleasedBreaksAndAllThatIsNewIsRecorded() throws IOException {
        Path current = current();
        assertThat(breaks(RECORDED, current))
                .as("changes that break released programs")
                .isEmpty();
        if (Boolean.getBoolean("released.update")) {
            Files.copy(current, RECORDED, StandardCopyOption.REPLACE_EXISTING);
        }
        assertThat(breaks(current, RECORDED))
                .as("additions, shown as removed. To keep them for good, run with -Dreleased.update")
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "false | double f(int n); default void more() {}",
                "true | double f(long n);",
                "true | float f(int n);",
                "true | double f(int n); void more();",
                "true | double f(int n) throws java.io.IOException;"
            })
    void theGuardKnowsABreak(boolean isBreak, String members) throws IOException {
        Path old = new JarMaker("old")
                .source("Rule", "public interface Rule { double f(int n); }")
                .writeTo(folder.resolve("old.jar"));
        Path now = new JarMaker("now")
                .source("Rule", "public interface Rule { " + members + " }")
                .writeTo(folder.resolve("now.jar"));
        assertThat(breaks(old, now).contains("stranger.Rule")).isEqualTo(isBreak);
    }

    @ParameterizedTest
    @CsvSource({"'', false", "protected, true", "public, true"})
    void onlyAVisibleConstructorMustStay(String modifier, boolean isBreak) throws IOException {
        Path old = new JarMaker("old")
                .source("Rule", "public class Rule { public Rule() {} " + modifier + " Rule(int n) {} }")
                .writeTo(folder.resolve("old.jar"));
        Path now = new JarMaker("now")
                .source("Rule", "public class Rule { public Rule() {} " + modifier + " Rule(int n, int m) {} }")
                .writeTo(folder.resolve("now.jar"));
        assertThat(breaks(old, now).contains("stranger.Rule")).isEqualTo(isBreak);
    }

    @Test
    void everythingPublicHasJavadoc() throws IOException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        File[] sources = PACKAGES.stream()
                .flatMap(each -> Stream.of(Checkout.ROOT.resolve(each).toFile().listFiles(File::isFile)))
                .toArray(File[]::new);
        try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, UTF_8)) {
            JavacTask task = (JavacTask)
                    compiler.getTask(null, files, null, List.of("-proc:none"), null, files.getJavaFileObjects(sources));
            List<? extends Element> surface = StreamSupport.stream(
                            task.analyze().spliterator(), false)
                    .filter(element -> element.getKind() != ElementKind.PACKAGE)
                    .flatMap(PublicApiIT::visible)
                    .filter(element ->
                            task.getElements().getOrigin(element) == Elements.Origin.EXPLICIT && !isInherited(element))
                    .toList();
            assertThat(surface).hasSizeGreaterThan(200);
            assertThat(surface.stream()
                            .filter(element -> task.getElements().getDocComment(element) == null)
                            .map(element -> element.getEnclosingElement() + " " + element))
                    .isEmpty();
        }
    }

    private static Stream<Element> visible(Element element) {
        return Collections.disjoint(element.getModifiers(), Set.of(Modifier.PUBLIC, Modifier.PROTECTED))
                ? Stream.empty()
                : Stream.concat(
                        Stream.of(element),
                        element.getEnclosedElements().stream().flatMap(PublicApiIT::visible));
    }

    private static boolean isInherited(Element element) {
        return element.getAnnotation(Override.class) != null
                || (element.getEnclosingElement().getKind() == ElementKind.ENUM
                        && element.getSimpleName().toString().matches("values|valueOf"));
    }
}
