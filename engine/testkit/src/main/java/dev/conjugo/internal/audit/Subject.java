package dev.conjugo.internal.audit;

import dev.conjugo.api.ArgumentException;
import dev.conjugo.api.Parameter;
import dev.conjugo.api.Part;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The part under test, with values for its parameters. Those left out take their defaults. */
public record Subject(Part<?> part, Map<String, ?> arguments) {
    /** Empty if the part needs an argument. */
    public static Optional<Subject> byDefault(Part<?> part) {
        return part.parameters().stream().anyMatch(Parameter::isRequired)
                ? Optional.empty()
                : Optional.of(new Subject(part, Map.of()));
    }

    <T> T create(Class<T> type) {
        return type.cast(part.create(arguments));
    }

    Optional<Object> value(Parameter<?> parameter) {
        return Optional.<Object>ofNullable(arguments.get(parameter.name())).or(parameter::defaultValue);
    }

    /** Empty if the part refuses the value. */
    Optional<Subject> with(Parameter<?> parameter, Object value) {
        Map<String, Object> changed = new HashMap<>(arguments);
        changed.put(parameter.name(), value);
        try {
            part.create(changed);
            return Optional.of(new Subject(part, changed));
        } catch (ArgumentException refused) {
            return Optional.empty();
        }
    }
}
