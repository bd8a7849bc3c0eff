package dev.conjugo.internal.expression;

import dev.conjugo.api.Parameter;
import dev.conjugo.internal.expression.syntax.FormulaException;
import dev.conjugo.internal.input.InputException;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** The parameters of typed parts. An error in a formula is reported against one of them. */
public final class FormulaParameters {
    public static final Parameter<String> FORMULA = Parameter.text("formula", "the formula");
    public static final Parameter<Map<String, String>> WHERE = Parameter.table(
                    "where", "named constants and expressions that the formula may use, in any order")
            .byDefault(Map.of());
    public static final Parameter<String> RESTART_TO = Parameter.text(
                    "restart-to", "the direction to take at a restart, in place of -g")
            .optional();
    public static final Parameter<List<String>> START = Parameter.list(
                    "start", "the starting point: a list that is repeated to fill x, or a formula in i and n for x[i]")
            .byDefault(List.of("0"));
    public static final Parameter<String> SIZES = Parameter.text(
                    "n",
                    "the allowed numbers of variables: 4 means exactly 4, 4k any multiple of 4, and >=4 at least 4")
            .optional();
    public static final Parameter<Parameter.Data> DATA = Parameter.data(
                    "data", "a file with a table of data, or the columns themselves, as in {x: [1, 2], y: [0.9, 2.1]}")
            .optional();
    public static final Parameter<Map<String, String>> UNKNOWNS = Parameter.table(
                    "unknowns", "the names of the unknowns, in order, each with its starting value")
            .optional();

    private FormulaParameters() {}

    /**
     * Runs the work, and reports an error in a formula against this parameter, or against its entry of {@code where}.
     */
    static <T> T attributeErrorsTo(Parameter<?> parameter, Supplier<T> work) {
        try {
            return work.get();
        } catch (FormulaException mistake) {
            String reason = String.valueOf(mistake.getMessage());
            throw mistake.key().isEmpty() ? parameter.refuse(reason) : WHERE.refuseEntry(mistake.key(), reason);
        }
    }

    /** Runs the work, and reports a fault in a file of data against that parameter. */
    public static <T> T readingData(Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException fault) {
            throw DATA.refuse("in " + fault.getMessage());
        }
    }
}
