package dev.conjugo.internal.expression.syntax;

import static java.util.Map.entry;

import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The names of the language's functions, and what other languages call them. None is reserved. */
public final class FunctionNames {
    /** In alphabetical order. */
    public static final List<String> ALL = List.of(("abs acos acosh asin asinh atan atan2 atanh ceil cos cosh cot coth"
                    + " csc csch dot erf erfc exp expm1 floor hypot if lgamma ln log log10 log1p log2 max mean min mod"
                    + " norm pow prod sec sech sigmoid sign sin sinh softplus sqrt sum tan tanh")
            .split(" ", -1));

    private static final Map<String, String> ALIASES = Map.ofEntries(
            entry("absolute", "abs"),
            entry("arccos", "acos"),
            entry("arccosh", "acosh"),
            entry("arcsin", "asin"),
            entry("arcsinh", "asinh"),
            entry("arctan", "atan"),
            entry("arctan2", "atan2"),
            entry("arctanh", "atanh"),
            entry("ceiling", "ceil"),
            entry("expit", "sigmoid"),
            entry("fabs", "abs"),
            entry("gammaln", "lgamma"),
            entry("ifelse", "if"),
            entry("loggamma", "lgamma"),
            entry("maximum", "max"),
            entry("minimum", "min"),
            entry("plogis", "sigmoid"),
            entry("pmax", "max"),
            entry("pmin", "min"),
            entry("power", "pow"),
            entry("sgn", "sign"),
            entry("signum", "sign"));

    private FunctionNames() {}

    /** Our name for a function, or the same word in lower case if it is no alias. */
    static String plain(String written) {
        String name = written.toLowerCase(Locale.ROOT);
        return ALIASES.getOrDefault(name, name);
    }

    static boolean contains(String written) {
        return ALL.contains(plain(written));
    }
}
