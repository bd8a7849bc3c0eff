package dev.conjugo.api;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;

/**
 * The values of a part's parameters, as its {@linkplain Part.Builder#factory factory} receives them. They have been
 * checked against their types and ranges. Read them once in the factory, since each call checks the value again.
 */
public final class Arguments {
    private final List<Parameter<?>> declared;
    private final Map<String, ?> given;
    private final BiFunction<Kind, String, Optional<Part<?>>> otherParts;

    Arguments(
            List<Parameter<?>> declared, Map<String, ?> given, BiFunction<Kind, String, Optional<Part<?>>> otherParts) {
        this.otherParts = otherParts;
        this.declared = declared;
        this.given = Map.copyOf(given);
        for (String name : given.keySet()) {
            if (!declares(name)) {
                throw new ArgumentException(name, "", "is not a parameter of this part");
            }
        }
        for (Parameter<?> parameter : declared) {
            if (find(parameter).isEmpty() && parameter.isRequired()) {
                throw parameter.refuse("is required: " + parameter.meaning());
            }
        }
    }

    /**
     * Returns the value that the user gave, or else the parameter's default.
     *
     * @throws ArgumentException if the parameter is optional and the user left it out
     * @throws IllegalStateException if the part does not declare the parameter
     */
    public <T> T get(Parameter<T> parameter) {
        return find(parameter).orElseThrow(() -> parameter.refuse("has no value"));
    }

    /** Returns the same value as {@link #get}, but is empty if the user left out an optional parameter. */
    public <T> Optional<T> find(Parameter<T> parameter) {
        if (!declares(parameter.name())) {
            throw new IllegalStateException("'" + parameter.name() + "' is read but missing from parameters(…)");
        }
        Object value = given.get(parameter.name());
        return value == null ? parameter.defaultValue() : Optional.of(parameter.check(value));
    }

    /**
     * Finds another installed part by its name or an alias, so that a factory can build on it. The result is empty if
     * there is no such part.
     *
     * <p>A factory must ask for the same parts whenever it gets the same values. Conjugo records the requests when it
     * validates a study, and sends the plugins of those parts with the study to other machines.
     *
     * @since 0.2
     */
    public Optional<Part<?>> findPart(Kind kind, String name) {
        return otherParts.apply(kind, name).map(part -> part.withInstalledParts(otherParts));
    }

    private boolean declares(String name) {
        return declared.stream().anyMatch(parameter -> parameter.name().equals(name));
    }
}
