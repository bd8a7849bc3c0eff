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
import dev.conjugo.internal.input.table.DataFile;
import dev.conjugo.internal.input.table.DataTable;
import dev.conjugo.internal.input.table.ListedColumns;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.pf4j.Extension;

/** Offers the part {@code formula}, as a direction, a restart rule and a problem. */
@Extension
public final class FormulaParts implements PartProvider {
    private static final String NAME = "formula";

    private static final Pattern NAME_LIKE = Pattern.compile("\\p{L}[\\p{L}\\d+.:_ -]*\\*?");
    private static final Pattern FILE_LIKE = Pattern.compile("\\.\\p{Alpha}{3,}$");
    private static final Pattern ONLY_X = Pattern.compile("[-+xX\\d. ]+");

    /** Each formula is compiled once, so that its runs share the JIT's work, and each file is read once. */
    private final Cache cache = new Cache();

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
                        .note("Without x[…] and without data, its free names are its unknowns, as in (a - 3)^2 + b^2.")
                        .note("With data, each column is named by its heading, m is the number of rows, and a sum or"
                                + " mean without a range runs over the rows, as in sum((y - a*exp(b*t))^2).")
                        .parameters(
                                FormulaParameters.START,
                                FormulaParameters.SIZES,
                                FormulaParameters.DATA,
                                FormulaParameters.UNKNOWNS)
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
        return cache.get(type, List.of(text, where), () -> compiler.apply(text, where));
    }

    private Problem problem(Arguments arguments) {
        String formula = arguments.get(FormulaParameters.FORMULA);
        Map<String, String> where = arguments.get(FormulaParameters.WHERE);
        Map<String, String> unknowns =
                arguments.find(FormulaParameters.UNKNOWNS).orElse(Map.of());
        TypedProblem.Definition definition = new TypedProblem.Definition(
                formula,
                where,
                arguments.get(FormulaParameters.START),
                arguments.find(FormulaParameters.SIZES).orElse(""),
                "",
                arguments
                        .find(FormulaParameters.DATA)
                        .map(data -> table(data, TypedProblem.mayName(formula, where, unknowns.keySet()))),
                entries(unknowns));
        return cache.get(Problem.class, definition, () -> new TypedProblem(definition));
    }

    private DataTable table(Object data, Predicate<String> isExpected) {
        if (data instanceof Path path) {
            return FormulaParameters.readingData(
                    () -> cache.get(DataFile.class, DataFile.Version.of(path), () -> new DataFile(path))
                            .table(isExpected));
        }
        Map<?, ?> columns = (Map<?, ?>) data;
        if (columns.isEmpty()) {
            throw FormulaParameters.DATA.refuse("needs at least one column");
        }
        ListedColumns table = new ListedColumns(columns, FormulaParameters.DATA::refuseEntry);
        return cache.get(DataTable.class, table.content(), () -> table);
    }

    /** As a list, since maps that differ in their order alone are equal. */
    private static List<Map.Entry<String, String>> entries(Map<String, String> map) {
        return map.entrySet().stream()
                .map(entry -> Map.entry(entry.getKey(), entry.getValue()))
                .toList();
    }
}
