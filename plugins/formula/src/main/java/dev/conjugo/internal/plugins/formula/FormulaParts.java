package dev.conjugo.internal.plugins.formula;

import dev.conjugo.api.Arguments;
import dev.conjugo.api.DirectionRule;
import dev.conjugo.api.Part;
import dev.conjugo.api.PartProvider;
import dev.conjugo.api.Problem;
import dev.conjugo.api.RestartRule;
import dev.conjugo.internal.expression.FormulaParameters;
import dev.conjugo.internal.expression.TypedProblem;
import dev.conjugo.internal.expression.TypedRules;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.pf4j.Extension;

/** Offers the part {@code formula}, as a direction, a restart rule and a problem. */
@Extension
public final class FormulaParts implements PartProvider {
    private static final String NAME = "formula";
    /** Enough for any study to compile each formula once, so that its runs share the JIT's work. */
    private static final int MAX_CACHED = 4096;

    private static final Pattern NAME_LIKE = Pattern.compile("\\p{L}[\\p{L}\\d+.:_ -]*\\*?");
    private static final Pattern FILE_LIKE = Pattern.compile("\\.\\p{Alpha}{3,}$");
    private static final Pattern ONLY_X = Pattern.compile("[-+xX\\d. ]+");

    private final Map<List<?>, Object> compiled = new ConcurrentHashMap<>();

    /** Whether text that is no installed name is meant as a formula, and not as a misspelt name. */
    private static boolean looksLikeFormula(String text) {
        return !(NAME_LIKE.matcher(text).matches() || FILE_LIKE.matcher(text).find())
                || ONLY_X.matcher(text).matches();
    }

    @Override
    public List<Part<?>> parts() {
        return List.of(
                declare(DirectionRule.class, "A β, or a whole direction, typed as a formula")
                        .note(
                                "It reads the vectors g, gp, d, y and s, the numbers alpha, f, fp, k and n, and dot(u, v) and"
                                        + " norm(u). A formula whose value is a number is β. One whose value is a vector is the direction.")
                        .factory(arguments -> stepRule(DirectionRule.class, arguments, TypedRules::direction)),
                declare(RestartRule.class, "Restart when a typed condition holds")
                        .note("It reads the same names as a typed direction, as in abs(dot(g, gp)) >= 0.2*dot(g, g).")
                        .factory(arguments -> stepRule(RestartRule.class, arguments, TypedRules::restart)),
                declare(Problem.class, "An objective typed as a formula, with its exact gradient")
                        .note("It reads n and x[1] … x[n], as in sum(i=1..n, i*x[i]^2). A bare x means n = 1.")
                        .parameters(FormulaParameters.START, FormulaParameters.SIZES)
                        .factory(this::problem));
    }

    private static <T> Part.Builder<T> declare(Class<T> type, String summary) {
        return Part.of(type, NAME, summary)
                .parameters(FormulaParameters.FORMULA, FormulaParameters.WHERE)
                .shorthand(FormulaParts::looksLikeFormula);
    }

    private <T> T stepRule(Class<T> type, Arguments arguments, BiFunction<String, Map<String, String>, T> compiler) {
        String text = arguments.get(FormulaParameters.FORMULA);
        Map<String, String> where = arguments.get(FormulaParameters.WHERE);
        return cached(type, List.of(text, where), () -> compiler.apply(text, where));
    }

    private Problem problem(Arguments arguments) {
        TypedProblem.Definition definition = new TypedProblem.Definition(
                arguments.get(FormulaParameters.FORMULA),
                arguments.get(FormulaParameters.WHERE),
                arguments.get(FormulaParameters.START),
                arguments.find(FormulaParameters.SIZES).orElse(""),
                "");
        return cached(Problem.class, definition, () -> new TypedProblem(definition));
    }

    private <T> T cached(Class<T> type, Object definition, Supplier<T> compile) {
        if (compiled.size() >= MAX_CACHED) {
            compiled.clear();
        }
        return type.cast(compiled.computeIfAbsent(List.of(type, definition), key -> compile.get()));
    }
}
