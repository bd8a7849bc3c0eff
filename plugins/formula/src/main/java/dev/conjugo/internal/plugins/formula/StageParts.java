package dev.conjugo.internal.plugins.formula;

import static dev.conjugo.internal.expression.FormulaParameters.FORMULA;
import static dev.conjugo.internal.expression.FormulaParameters.RESTART_TO;
import static dev.conjugo.internal.expression.FormulaParameters.WHERE;

import dev.conjugo.api.Arguments;
import dev.conjugo.api.Direction;
import dev.conjugo.api.DirectionRule;
import dev.conjugo.api.InitialStep;
import dev.conjugo.api.Parameter;
import dev.conjugo.api.Part;
import dev.conjugo.api.RestartRule;
import dev.conjugo.internal.expression.TypedRules;
import java.util.List;
import java.util.Map;

/** The stages of a method that can be typed. */
record StageParts(Cache cache) {
    private interface Compiler<T> {
        TypedRules.Compiled<T> compile(String text, Map<String, String> where, Arguments arguments);
    }

    List<Part<?>> parts() {
        return List.of(
                declare(Direction.class, "A β, or a whole direction, typed as a formula")
                        .note("The formula may use the vectors g, gp, d, y and s, the numbers alpha, f, fp, k"
                                + " and n, and the functions dot(u, v) and norm(u). If its value is a number, that"
                                + " is β. If its value is a vector, that is the direction.")
                        .note("It may use an installed β by name, as in max(0, min(hs, dy)). prev(e, first) is the"
                                + " value of e in the previous iteration, or first if there was none.")
                        .parameters(RESTART_TO)
                        .factory(this::direction),
                declare(RestartRule.class, "Restarts when a condition that you type as a formula holds")
                        .note("The condition may use the same names as a typed direction, as in abs(dot(g, gp)) >="
                                + " 0.2*dot(g, g). It may also use dnew, the direction that will be taken if there is no"
                                + " restart.")
                        .factory(arguments -> create(RestartRule.class, FORMULA, arguments, TypedRules::restart)),
                declare(InitialStep.class, "A first trial typed as a formula")
                        .note("The formula may use the same names as a typed direction, and the new"
                                + " direction dnew, as in norm(s)/norm(dnew). It is used in the first"
                                + " iteration too, unless it refers to a previous step.")
                        .shorthand(Shorthand::isInitialStep)
                        .fallback()
                        .factory(arguments -> create(InitialStep.class, FORMULA, arguments, TypedRules::initialStep)),
                TypedSearch.part(cache));
    }

    private static <T> Part.Builder<T> declare(Class<T> type, String summary) {
        return Part.of(type, FORMULA.name(), summary).parameters(FORMULA, WHERE).shorthand(Shorthand::isStage);
    }

    private Direction direction(Arguments arguments) {
        Direction direction = create(Direction.class, FORMULA, arguments, TypedRules::direction);
        if (arguments.find(RESTART_TO).isEmpty()) {
            return direction;
        }
        return TypedRules.withRestart(
                direction, create(DirectionRule.class, RESTART_TO, arguments, TypedRules::restartDirection));
    }

    private <T> T create(Class<T> type, Parameter<String> parameter, Arguments arguments, Compiler<T> compiler) {
        String text = arguments.get(parameter);
        Map<String, String> where = arguments.get(WHERE);
        return type.cast(cache.get(
                        TypedRules.Compiled.class,
                        List.of(type, text, where),
                        () -> compiler.compile(text, where, arguments))
                .create(arguments));
    }
}
