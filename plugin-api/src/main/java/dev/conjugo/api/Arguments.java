package dev.conjugo.api;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;

/** The checked values of a part's parameters. Read them in the factory, not in each iteration. */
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
                throw new ArgumentException(name, "", "is no parameter of this part");
            }
        }
        for (Parameter<?> parameter : declared) {
            if (find(parameter).isEmpty() && parameter.isRequired()) {
                throw parameter.refuse("is required: " + parameter.meaning());
            }
        }
    }

    /** The given value, else the default. */
    public <T> T get(Parameter<T> parameter) {
        return find(parameter).orElseThrow(() -> parameter.refuse("has no value"));
    }

    /** As {@link #get}, but empty for an optional parameter that was left out. */
    public <T> Optional<T> find(Parameter<T> parameter) {
        if (!declares(parameter.name())) {
            throw new IllegalStateException("'" + parameter.name() + "' is read but missing from parameters(…)");
        }
        Object value = given.get(parameter.name());
        return value == null ? parameter.defaultValue() : Optional.of(parameter.check(value));
    }

    /**
     * Another installed part, by its name or an alias, for a factory that builds on it. A factory must ask for the same parts whenever
     * it gets the same values, since those are the plugins that go with a study to other machines.
     */
    public Optional<Part<?>> findPart(Kind kind, String name) {
        return otherParts.apply(kind, name).map(part -> part.withInstalledParts(otherParts));
    }

    private boolean declares(String name) {
        return declared.stream().anyMatch(parameter -> parameter.name().equals(name));
    }
}
