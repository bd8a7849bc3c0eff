package dev.conjugo.internal.embedded;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pf4j.Extension;

class QuietExtensionProcessorTest {
    private static final URL OURS = locationOf(QuietExtensionProcessor.class);
    private static final URL PF4J = locationOf(Extension.class);
    private static final String PLAIN = "@Mark class Mine {} @interface Mark {}";
    private static final String EXTENSION = "@org.pf4j.Extension class Mine implements org.pf4j.ExtensionPoint {}";

    @TempDir
    Path folder;

    @Test
    void aProgramWithoutExtensionsGetsNoWarningAndNoIndex() throws IOException {
        assertThat(compile(PLAIN, OURS, PF4J)).isEmpty();
        assertThat(index()).doesNotExist();
    }

    @Test
    void anExtensionIsIndexed() throws IOException {
        compile(EXTENSION, OURS, PF4J);
        assertThat(Files.readAllLines(index())).containsOnlyOnce("Mine");
    }

    @Test
    void anExtensionIsIndexedIfPf4jComesFirst() throws IOException {
        compile(EXTENSION, PF4J, OURS);
        assertThat(Files.readAllLines(index())).containsOnlyOnce("Mine");
    }

    @Test
    void anAnnotationFromALibraryMayStandForExtension() throws IOException {
        compile("@org.pf4j.Extension @interface Mark {}");
        compile("@Mark class Mine implements org.pf4j.ExtensionPoint {}", OURS, PF4J);
        assertThat(Files.readAllLines(index())).containsOnlyOnce("Mine");
    }

    @Test
    void pf4jMayBeOutOfSight() throws IOException {
        assertThat(compile(PLAIN, OURS)).isEmpty();
    }

    @Test
    void aLaterProcessorStillRuns() throws IOException {
        Path services = Files.createDirectories(folder.resolve("other/META-INF/services"));
        Files.writeString(services.resolve(Processor.class.getName()), Other.class.getName());
        URL other = folder.resolve("other").toUri().toURL();
        assertThat(compile(EXTENSION, OURS, PF4J, other, locationOf(Other.class)))
                .contains("the other saw [org.pf4j.Extension]");
        assertThat(Files.readAllLines(index())).containsOnlyOnce("Mine");
    }

    @SupportedAnnotationTypes("*")
    public static final class Other extends AbstractProcessor {
        @Override
        public SourceVersion getSupportedSourceVersion() {
            return SourceVersion.latestSupported();
        }

        @Override
        @SuppressWarnings("DoNotClaimAnnotations") // Otherwise javac warns that none did.
        public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
            processingEnv.getMessager().printMessage(Diagnostic.Kind.NOTE, "the other saw " + annotations);
            return true;
        }
    }

    private Path index() {
        return folder.resolve("META-INF/extensions.idx");
    }

    private static URL locationOf(Class<?> type) {
        return type.getProtectionDomain().getCodeSource().getLocation();
    }

    /** What javac prints, with processors from these places alone. A warning fails the test. */
    private String compile(String source, URL... processorPath) throws IOException {
        Path file = Files.writeString(folder.resolve("Mine.java"), source);
        String classPath = folder + File.pathSeparator + Path.of(URI.create(PF4J.toString()));
        List<String> options = List.of(
                "-Xlint:processing", "-Werror", "-processorpath", "", "-cp", classPath, "-d", folder.toString());
        JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
        StringWriter printed = new StringWriter();
        try (StandardJavaFileManager files = javac.getStandardFileManager(null, null, null)) {
            JavaFileManager isolated = new ForwardingJavaFileManager<>(files) {
                @Override
                public ClassLoader getClassLoader(Location location) {
                    return new URLClassLoader(processorPath, ClassLoader.getPlatformClassLoader());
                }
            };
            boolean compiled = javac.getTask(printed, isolated, null, options, null, files.getJavaFileObjects(file))
                    .call();
            assertThat(compiled).as(printed.toString()).isTrue();
        }
        return printed.toString();
    }
}
