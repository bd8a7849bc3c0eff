package dev.conjugo.internal.core.plugin;

import dev.conjugo.api.Problem;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The rules of {@link Problem#variableNames}, without which a saved point could not be read back. */
public final class VariableNames {
    private VariableNames() {}

    /** How a message names variable i, from 0: by its name, or as x[i + 1] if it has none. */
    public static String of(int i, List<String> names) {
        return i < names.size() ? names.get(i) : "x[" + (i + 1) + "]";
    }

    /** The first rule that these names break, as a clause. */
    public static Optional<String> faultIn(@Nullable List<? extends @Nullable String> names, int n) {
        if (names == null) {
            return Optional.of("variableNames returned null");
        }
        if (!names.isEmpty() && names.size() != n) {
            return Optional.of("variableNames returned a list of " + names.size() + " for n = " + n);
        }
        Set<String> seen = new HashSet<>();
        for (String name : names) {
            String variable = "variableNames gives x[" + (seen.size() + 1) + "] ";
            if (name == null || name.isBlank()) {
                return Optional.of(variable + "no name");
            }
            if (!name.equals(name.strip()) || name.chars().anyMatch(Character::isISOControl)) {
                return Optional.of(variable + "a name with a control character, or with a blank at one end");
            }
            if (!seen.add(name)) {
                return Optional.of(variable + "the name '" + name + "', which an earlier variable has");
            }
        }
        return Optional.empty();
    }
}
