package dev.conjugo.testkit;

import dev.conjugo.api.Line;
import dev.conjugo.api.Part;
import dev.conjugo.api.PartProvider;
import dev.conjugo.internal.audit.ContractViolation;
import dev.conjugo.internal.audit.Contracts;
import dev.conjugo.internal.audit.Subject;
import dev.conjugo.internal.audit.TestLine;
import dev.conjugo.internal.core.plugin.ClassPathPlugins;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Extend this, and every part of every {@code @Extension} in the test's package, or below it, is held to the contract of
 * its kind. These are the faults that {@code conjugo check} reports.
 */
public abstract class PluginContract {

    /** For JUnit, which makes the subclass. */
    protected PluginContract() {}

    /**
     * The arguments to try a part with, by parameter name. By default its defaults, and if it has a required parameter,
     * none: its tests then say that they skip.
     */
    protected List<Map<String, ?>> argumentsFor(Part<?> part) {
        return Subject.byDefault(part).isPresent() ? List.of(Map.of()) : List.of();
    }

    /** A fresh instance of one of the parts, for a test of its values. */
    protected final <T> T create(Class<T> type, String name, Map<String, ?> arguments) {
        return parts().stream()
                .filter(part -> part.name().equals(name))
                .map(part -> part.create(arguments))
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst()
                .orElseThrow(() -> new AssertionError("no " + type.getSimpleName() + " is called " + name));
    }

    /** A line from φ and φ′, with ‖d‖ = 1. */
    protected static Line line(DoubleUnaryOperator value, DoubleUnaryOperator slope) {
        return TestLine.of(value, slope);
    }

    @TestFactory
    final Stream<DynamicNode> everyPartKeepsItsContract() {
        return parts().stream().flatMap(part -> {
            String title = part.kind().key() + " " + part.name();
            List<Map<String, ?>> variants = argumentsFor(part);
            return variants.isEmpty()
                    ? Stream.of(DynamicTest.dynamicTest(
                            title, () -> Assumptions.abort("Override argumentsFor to test the " + title)))
                    : variants.stream()
                            .map(arguments -> tests(
                                    title + (arguments.isEmpty() ? "" : " " + arguments),
                                    new Subject(part, arguments)));
        });
    }

    private static DynamicNode tests(String title, Subject subject) {
        return DynamicContainer.dynamicContainer(
                title,
                Contracts.of(subject).stream()
                        .map(requirement -> DynamicTest.dynamicTest(requirement.statement(), () -> {
                            try {
                                requirement.test().run();
                            } catch (ContractViolation violation) {
                                // Maven's summary numbers dynamic tests instead of naming them.
                                throw new AssertionError(
                                        "The " + title + " broke \"it " + requirement.statement() + "\". "
                                                + violation.getMessage(),
                                        violation);
                            }
                        })));
    }

    private List<Part<?>> parts() {
        String prefix = getClass().getPackageName().isEmpty() ? "" : getClass().getPackageName() + ".";
        List<Part<?>> parts = new ArrayList<>();
        try {
            for (String name :
                    indexed().stream().filter(each -> each.startsWith(prefix)).toList()) {
                Class<?> type = Class.forName(name, true, getClass().getClassLoader());
                parts.addAll(type.asSubclass(PartProvider.class)
                        .getConstructor()
                        .newInstance()
                        .parts());
            }
        } catch (IOException | ReflectiveOperationException | ClassCastException unusable) {
            throw new AssertionError(
                    "Each @Extension must be a public PartProvider with a public constructor that takes no arguments",
                    unusable);
        }
        if (parts.isEmpty()) {
            throw new AssertionError(ClassPathPlugins.INDEX + " lists no PartProvider with a part in the package '"
                    + getClass().getPackageName()
                    + "'. Mark it with @Extension, and name PF4J's annotation processor in the build");
        }
        return parts;
    }

    private Set<String> indexed() throws IOException {
        Set<String> names = new TreeSet<>();
        for (URL index : Collections.list(getClass().getClassLoader().getResources(ClassPathPlugins.INDEX))) {
            try (InputStream in = index.openStream()) {
                ClassPathPlugins.providers(in).forEach(names::add);
            }
        }
        return names;
    }
}
