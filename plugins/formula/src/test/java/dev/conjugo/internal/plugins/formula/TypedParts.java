package dev.conjugo.internal.plugins.formula;

import dev.conjugo.api.DirectionRule;
import dev.conjugo.api.Kind;
import dev.conjugo.api.Part;
import dev.conjugo.api.Problem;
import dev.conjugo.api.RestartRule;
import dev.conjugo.api.SplitObjective;
import java.util.List;
import java.util.Map;

/** Typed parts, made as the engine makes them. */
final class TypedParts {
    private static final List<Part<?>> PARTS = new FormulaParts().parts();

    private TypedParts() {}

    static Part<?> part(Kind kind) {
        return PARTS.stream().filter(part -> part.kind() == kind).findFirst().orElseThrow();
    }

    static Problem problem(String formula) {
        return problem(Map.of("formula", formula));
    }

    static Problem problem(Map<String, ?> arguments) {
        return (Problem) part(Kind.PROBLEM).create(arguments);
    }

    static SplitObjective objective(String formula, int n) {
        Problem problem = problem(formula);
        problem.checkSize(n);
        return (SplitObjective) problem.objective(n);
    }

    static DirectionRule direction(String formula) {
        return (DirectionRule) part(Kind.DIRECTION).create(Map.of("formula", formula));
    }

    static RestartRule restart(String formula) {
        return (RestartRule) part(Kind.RESTART).create(Map.of("formula", formula));
    }
}
