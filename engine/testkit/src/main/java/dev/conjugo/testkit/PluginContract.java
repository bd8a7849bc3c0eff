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
 * A base class for a plugin's JUnit 5 tests. A subclass inherits tests that check every part against the contract of
 * its {@linkplain dev.conjugo.api.Kind kind}. They cover each {@code @Extension} in the subclass's package or a package
 * below it, and find the same faults in a part as {@code conjugo check}. Only that command also checks a jar's presets.
 *
 * <p>The contracts cannot tell whether a formula is the one that you meant, so add a test of its value:
 *
 * <pre><code>
 * class MyPartsTest extends PluginContract {
 *     &#64;Test
 *     void betaMatchesAValueWorkedByHand() {
 *         // g, gp and d. Then y = (2, 1), g·y = 3 and d·y = 4.
 *         TestStep state = new TestStep(vector(1, 1), vector(-1, 0), vector(2, 0));
 *         assertEquals(0.75, create(BetaFormula.class, "my-hs", Map.of()).beta(state.step()));
 *     }
 * }
 * </code></pre>
 */
public abstract class PluginContract {

    /** Lets JUnit create the subclass. */
    protected PluginContract() {}

    /**
     * Returns the sets of arguments with which to test a part, each as a map from parameter names to values. By default
     * a part is tested once, with its defaults. A part that has a required parameter is skipped until you override this
     * method.
     */
    protected List<Map<String, ?>> argumentsFor(Part<?> part) {
        return Subject.byDefault(part).isPresent() ? List.of(Map.of()) : List.of();
    }

    /**
     * Creates an instance of one of the plugin's parts, for a test of its values.
     *
     * @param name the part's main name, in lower case
     * @param arguments the values by parameter name. A parameter that is left out takes its default
     * @throws AssertionError if the plugin has no part of that name and type
     */
    protected final <T> T create(Class<T> type, String name, Map<String, ?> arguments) {
        return parts().stream()
                .filter(part -> part.name().equals(name))
                .map(part -> part.create(arguments))
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst()
                .orElseThrow(() -> new AssertionError("no " + type.getSimpleName() + " is called " + name));
    }

    /** Returns a line with the given φ and φ′, and with ‖d‖ = 1, on which to test a line search or a first trial. */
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
