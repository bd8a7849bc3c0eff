package dev.conjugo.internal.core.pipeline;

import static java.util.stream.Collectors.joining;

import dev.conjugo.api.ArgumentException;
import dev.conjugo.api.Part;
import dev.conjugo.internal.core.plugin.InstalledPart;
import dev.conjugo.internal.core.plugin.Registry;
import dev.conjugo.internal.core.solve.PartInstance;
import dev.conjugo.internal.input.Names;
import dev.conjugo.internal.input.yaml.YamlWriter;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.slf4j.LoggerFactory;

/**
 * A part with checked values for its parameters.
 *
 * @param arguments in the order declared, defaults included
 * @param others the parts that its factory asks for, as a formula does for each β that it names
 */
public record ConfiguredPart(InstalledPart installed, Map<String, Object> arguments, List<InstalledPart> others) {
    public ConfiguredPart(InstalledPart installed, Map<String, Object> arguments) {
        this(installed, arguments, List.of());
    }

    /** Asks the factory for an instance, and notes which other parts it wants from the registry. */
    public static ConfiguredPart among(Registry registry, InstalledPart installed, Map<String, Object> arguments) {
        Set<InstalledPart> asked = new LinkedHashSet<>();
        Part<?> noting = installed.part().withInstalledParts((kind, name) -> {
            Optional<InstalledPart> found = registry.find(kind, name);
            found.ifPresent(asked::add);
            return found.map(InstalledPart::part);
        });
        try {
            create(installed, noting, arguments, Object.class);
        } catch (PluginException broken) {
            // Not the user's mistake: each run that needs the part will end in this error, and the others go on.
            LoggerFactory.getLogger(ConfiguredPart.class).debug("A part cannot be created", broken);
        }
        return new ConfiguredPart(installed, arguments, List.copyOf(asked));
    }

    /** With other values that mean the same, such as the path of a file's copy. */
    public ConfiguredPart withArguments(Map<String, Object> equivalent) {
        return new ConfiguredPart(installed, equivalent, others);
    }

    /** Its declaration, able to find the other parts that it asks for. */
    public Part<?> part() {
        return installed
                .part()
                .withInstalledParts((kind, name) -> others.stream()
                        .<Part<?>>map(InstalledPart::part)
                        .filter(part -> part.kind() == kind
                                && (part.name().equals(Names.fold(name))
                                        || part.aliases().contains(Names.fold(name))))
                        .findFirst());
    }

    /** Itself and the other parts, whose plugins a run needs too. */
    public Stream<InstalledPart> withOthers() {
        return Stream.concat(Stream.of(installed), others.stream());
    }

    public String name() {
        return installed.part().name();
    }

    /** A fresh instance. */
    public <T> PartInstance<T> create(Class<T> type) {
        return new PartInstance<>(create(installed, part(), arguments, type), name(), installed.toString(), true);
    }

    private static <T> T create(InstalledPart installed, Part<?> part, Map<String, Object> arguments, Class<T> type) {
        try {
            return type.cast(part.create(arguments));
        } catch (ArgumentException refused) {
            throw refused;
        } catch (Exception | LinkageError | StackOverflowError | AssertionError thrown) {
            throw new PluginException(installed, thrown);
        }
    }

    /** The name alone, or a map with the name and every argument. */
    public Object toYaml() {
        if (arguments.isEmpty()) {
            return name();
        }
        Map<String, Object> map = new LinkedHashMap<>();
        map.put("name", name());
        map.putAll(arguments);
        return map;
    }

    /** As in "sigma=0.1, delta=1.0e-4". */
    public String describeArguments() {
        return arguments.entrySet().stream()
                .filter(entry -> !(entry.getValue() instanceof Map<?, ?> table && table.isEmpty()))
                .map(entry -> entry.getKey() + "=" + YamlWriter.flow(entry.getValue()))
                .collect(joining(", "));
    }
}
