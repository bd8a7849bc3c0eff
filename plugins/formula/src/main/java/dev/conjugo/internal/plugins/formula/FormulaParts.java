package dev.conjugo.internal.plugins.formula;

import dev.conjugo.api.Arguments;
import dev.conjugo.api.Parameter;
import dev.conjugo.api.Part;
import dev.conjugo.api.PartProvider;
import dev.conjugo.api.Problem;
import dev.conjugo.internal.expression.FormulaParameters;
import dev.conjugo.internal.expression.TypedProblem;
import dev.conjugo.internal.input.table.DataFile;
import dev.conjugo.internal.input.table.DataTable;
import dev.conjugo.internal.input.table.ListedColumns;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.pf4j.Extension;

/** Offers the part {@code formula}, as a problem and as the stages of a method. */
@Extension
public final class FormulaParts implements PartProvider {
    /** Each formula is compiled once, so that its runs share the JIT's work, and each file is read once. */
    private final Cache cache = new Cache();

    @Override
    public List<Part<?>> parts() {
        return Stream.concat(new StageParts(cache).parts().stream(), Stream.of(objective()))
                .toList();
    }

    private Part<?> objective() {
        return Part.of(
                        Problem.class,
                        FormulaParameters.FORMULA.name(),
                        "An objective typed as a formula, with its exact gradient")
                .parameters(FormulaParameters.FORMULA, FormulaParameters.WHERE)
                .shorthand(Shorthand::isFormula)
                .note("The formula may use n and x[1] … x[n], as in sum(i=1..n,"
                        + " i*x[i]^2). An x without an index means n = 1.")
                .note(
                        "If it has neither x[…] nor data, each name that is not defined is an unknown, as in (a - 3)^2 + b^2.")
                .note("With data, each column is named by its heading, m is the number of rows, and a sum or"
                        + " mean without a range runs over the rows, as in sum((y - a*exp(b*t))^2).")
                .parameters(
                        FormulaParameters.START,
                        FormulaParameters.SIZES,
                        FormulaParameters.DATA,
                        FormulaParameters.UNKNOWNS)
                .factory(this::problem);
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

    private DataTable table(Parameter.Data data, Predicate<String> isExpected) {
        if (data.file().isPresent()) {
            Path path = data.file().get();
            return FormulaParameters.readingData(
                    () -> cache.get(DataFile.class, DataFile.Version.of(path), () -> new DataFile(path))
                            .table(isExpected));
        }
        Map<String, List<?>> columns = data.columns();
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
