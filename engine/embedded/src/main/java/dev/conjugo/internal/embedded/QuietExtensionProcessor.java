package dev.conjugo.internal.embedded;

import java.util.List;
import java.util.ServiceLoader;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * Runs PF4J's annotation processor only for a program that has an {@code @Extension}.
 *
 * <p>Up to version 22, javac runs the processors that it finds on the class path, in order, until all annotations are
 * claimed. PF4J's claims none, which fails {@code -Xlint:all -Werror}, and it writes an index even if that is empty.
 * This one claims them all, unless that would keep some other processor from running.
 */
@SupportedAnnotationTypes("*")
public final class QuietExtensionProcessor extends AbstractProcessor {
    // By name: if the program is a module, PF4J is on the module path, which a processor cannot see.
    private static final String PF4J_PROCESSOR = "org.pf4j.processor.ExtensionAnnotationProcessor";
    private static final String EXTENSION = "org.pf4j.Extension";

    private boolean claimsAll;
    /** Null unless this processor keeps javac from running PF4J's. */
    private @Nullable Processor pf4j;

    private boolean pf4jStarted;

    @Override
    public synchronized void init(ProcessingEnvironment environment) {
        super.init(environment);
        List<ServiceLoader.Provider<Processor>> later =
                ServiceLoader.load(Processor.class, getClass().getClassLoader()).stream()
                        .dropWhile(provider -> provider.type() != getClass())
                        .skip(1)
                        .toList();
        claimsAll =
                later.stream().allMatch(provider -> provider.type().getName().equals(PF4J_PROCESSOR));
        if (claimsAll && !later.isEmpty()) {
            pf4j = later.get(0).get();
        }
    }

    @Override
    public SourceVersion getSupportedSourceVersion() {
        return SourceVersion.latestSupported();
    }

    @Override
    public Set<String> getSupportedOptions() {
        return pf4j == null ? Set.of() : pf4j.getSupportedOptions();
    }

    @Override
    @SuppressWarnings("DoNotClaimAnnotations") // It claims them only if no other processor is left to run.
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
        if (pf4j != null && hasExtension(annotations, round)) {
            if (!pf4jStarted) {
                // Not earlier, because it prints notes.
                pf4j.init(processingEnv);
                pf4jStarted = true;
            }
            pf4j.process(annotations, round);
        }
        return claimsAll;
    }

    /** PF4J also accepts an annotation that is itself marked {@code @Extension}. */
    private boolean hasExtension(Set<? extends TypeElement> annotations, RoundEnvironment round) {
        TypeElement extension = processingEnv.getElementUtils().getTypeElement(EXTENSION);
        if (extension == null) {
            return false;
        }
        return !round.getElementsAnnotatedWith(extension).isEmpty()
                || annotations.stream()
                        .flatMap(annotation -> annotation.getAnnotationMirrors().stream())
                        .anyMatch(mark -> mark.getAnnotationType().asElement().equals(extension));
    }
}
