package dev.conjugo.internal.expression.semantics;

import dev.conjugo.internal.expression.semantics.NameResolver.Referent;
import dev.conjugo.internal.expression.syntax.FormulaException;
import dev.conjugo.internal.expression.syntax.FunctionNames;
import dev.conjugo.internal.expression.syntax.Syntax;
import dev.conjugo.internal.input.Names;
import java.util.Locale;
import java.util.Optional;

/** Names and calls that mean something in other languages and nothing here, with advice on what to write. */
final class ForeignNames {
    private ForeignNames() {}

    /**
     * Whether a call is e^u for Euler's number. With a plain number for u, e is as likely the fifth of some unknowns. A
     * column or an unknown E does not hide it, since e^(-E/T) is common.
     */
    static boolean isExponential(Syntax.Call call, NameResolver names, Scope scope) {
        if (!call.function().equals("^")
                || !(call.arguments().get(0) instanceof Syntax.Name base)
                || !base.name().equals("e")
                || call.arguments().get(1).names().isEmpty()) {
            return false;
        }
        Referent referent = names.resolve("e", scope, base.at()).orElse(null);
        return referent == null
                || ((referent instanceof NameResolver.Unknown || referent instanceof NameResolver.Column)
                        && !names.isTaken("e")
                        && names.columnCalled("e").isEmpty());
    }

    /** Refuses an undefined name that is most likely not meant as an unknown. */
    static void refuseAsUnknown(Syntax.Name syntax, Scope scope, boolean isObjective) {
        adviceOnName(syntax.name(), scope, isObjective).ifPresent(advice -> {
            throw syntax.at().error("unknown name '" + syntax.name() + "'. " + advice);
        });
    }

    private static Optional<String> adviceOnName(String name, Scope scope, boolean isObjective) {
        if (name.equals("e")) {
            return Optional.of("Write exp(1) for Euler's number, and exp(2) for its square"
                    + (isObjective ? ". If e is an unknown, list it under unknowns, or begin with f(a, …, e) =" : ""));
        }
        if (name.matches("(?i)inf|infinity")) {
            return Optional.of("Write 1/0 for infinity");
        }
        if (name.equals("end") && scope.isIndex) {
            return Optional.of("The last entry is x[n]");
        }
        return scope.ranges().stream()
                .map(Scope.Range::variable)
                .filter(variable -> name.endsWith("_" + variable) || name.equals("x" + variable))
                .findFirst()
                .map(variable -> "Write an index in square brackets, as in "
                        + name.substring(0, name.length() - variable.length()).replaceFirst("_$", "") + "[" + variable
                        + "]");
    }

    /** Elsewhere, max(y) is the largest entry of y. */
    static void refuseExtremeOfVector(Syntax.Call call, boolean hasData) {
        String function = call.function();
        if ((function.equals("min") || function.equals("max"))
                && call.arguments().size() == 1) {
            throw call.at()
                    .error(function + " takes 2 arguments or more. There is no " + function + "imum over "
                            + (hasData ? "a column, so write its value as a number" : "the entries of a vector"));
        }
    }

    /** For a name with an index, such as p[1], that may be meant as a vector of unknowns. */
    static String adviceOnVector(String name) {
        String first = Spellings.inFormula(name + "1");
        String second = Spellings.inFormula(name + "2");
        return "For several unknowns, give each a name, such as " + first + " and " + second
                + ". List them under unknowns, or for solve as in --start " + name + "1=1," + name + "2=1";
    }

    static FormulaException unknownFunction(Syntax.Call call, NameResolver names, Scope scope) {
        String name = call.function();
        // The parser has put the name in lower case.
        String text = call.at().text();
        int end = Math.min(text.length(), call.at().offset() + name.length());
        String written = text.substring(call.at().offset(), end);
        String shown = written.toLowerCase(Locale.ROOT).equals(name) ? written : name;
        String advice = names.resolveIndexed(shown, call.at())
                .filter(referent -> !(referent instanceof NameResolver.Unknown))
                .map(array -> "Write " + shown + "[…] for an entry, as in " + shown + "[1], or " + shown
                        + "*(…) for a product")
                .or(() -> names.resolve(shown, scope, call.at()).map(number -> "Write " + shown + "*(…) for a product"))
                .or(() -> equivalent(name).map(form -> "Write " + form))
                .orElseGet(() -> name.length() <= 2
                        ? "Write " + shown + "*(…) for a product"
                        : Names.nearest(name, FunctionNames.ALL)
                                        .map(nearest -> "Did you mean " + nearest + "? ")
                                        .orElse("")
                                + "The functions are " + String.join(", ", FunctionNames.ALL));
        return call.at().error("unknown function '" + shown + "'. " + advice);
    }

    private static Optional<String> equivalent(String function) {
        return Optional.ofNullable(
                switch (function) {
                    case "len", "length", "numel", "size" -> "n for the number of variables, or m for that of the rows";
                    case "gamma", "tgamma" -> "exp(lgamma(a))";
                    case "factorial", "fact" -> "exp(lgamma(k + 1))";
                    case "lfactorial" -> "lgamma(k + 1)";
                    case "pnorm", "normcdf", "ndtr" -> "erfc(-z/sqrt(2))/2 for the standard normal distribution";
                    case "dnorm", "normpdf" -> "exp(-z^2/2)/sqrt(2*pi) for the standard normal density";
                    case "logaddexp" -> "a + softplus(b - a)";
                    case "logistic" -> "sigmoid(a)";
                    case "logit", "qlogis" -> "log(p/(1 - p))";
                    case "relu" -> "max(0, a)";
                    case "clip", "clamp" -> "min(max(a, lower), upper)";
                    case "round", "rint" -> "floor(a + 0.5)";
                    case "cbrt" -> "sign(a)*abs(a)^(1/3)";
                    case "exp2" -> "2^a";
                    case "sumsq" -> "sum(a^2)";
                    case "average" -> "mean(a)";
                    case "var" -> "sum((y - mean(y))^2)/(m - 1) for a column's sample variance";
                    case "sd", "std", "stdev" ->
                        "norm(y - mean(y))/sqrt(m - 1) for a column's sample standard deviation";
                    case "median", "quantile" -> "its value as a number, as a formula cannot sort a column";
                    default -> null;
                });
    }
}
