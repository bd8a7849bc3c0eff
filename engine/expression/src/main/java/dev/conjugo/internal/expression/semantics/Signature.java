package dev.conjugo.internal.expression.semantics;

import dev.conjugo.internal.expression.syntax.Formula;
import dev.conjugo.internal.expression.syntax.Syntax;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What the left side of an objective says: {@code f =} only names it, and {@code f(a, b) =} lists its unknowns. */
final class Signature {
    private Signature() {}

    /** An objective is never a condition, so a name that occurs nowhere else before '=' can only be its title. */
    static Formula withoutTitle(Formula formula, ObjectiveInputs inputs) {
        if (!(formula.body() instanceof Syntax.Call equation)
                || !equation.function().equals("==")) {
            return formula;
        }
        Syntax right = equation.arguments().get(1);
        Stream<String> taken = Stream.of(
                        Stream.of("x"),
                        inputs.unknowns().stream(),
                        inputs.headings().stream(),
                        formula.definitions().keySet().stream(),
                        namesIn(right, formula).map(Syntax.Name::name))
                .flatMap(names -> names);
        if (equation.arguments().get(0) instanceof Syntax.Name title && taken.noneMatch(title.name()::equals)) {
            return new Formula(right, formula.definitions(), formula.parameters());
        }
        throw equation.at()
                .error("an equation cannot be minimised. For a = b, write "
                        + (inputs.data().isPresent() ? "sum((a - (b))^2)" : "(a - (b))^2"));
    }

    /** Listed unknowns come first. In f(x) alone, x is the usual vector. */
    static ObjectiveInputs withParameters(Formula formula, ObjectiveInputs inputs) {
        List<Syntax.Name> parameters = formula.parameters();
        boolean isVector = parameters.size() == 1 && parameters.get(0).name().equalsIgnoreCase("x");
        if (isVector || !inputs.unknowns().isEmpty()) {
            return inputs;
        }
        List<String> unknowns = new ArrayList<>();
        for (Syntax.Name parameter : parameters) {
            String name = parameter.name();
            if (unknowns.contains(name)) {
                throw parameter.at().error("'" + name + "' is listed twice");
            }
            if (inputs.headings().stream().map(Spellings::canonical).anyMatch(name::equals)) {
                throw parameter.at().error("'" + name + "' is a column of the data. List only the unknowns here");
            }
            unknowns.add(name);
        }
        return new ObjectiveInputs(inputs.data(), List.copyOf(unknowns));
    }

    /** An unknown that f does not depend on would be reported at its start, as if it had been fitted. */
    static void requireParametersUsed(Formula formula, CheckedFormula checked) {
        for (Syntax.Name parameter : formula.parameters()) {
            int position = checked.inputs().unknowns().indexOf(parameter.name());
            if (position >= 0 && !checked.indexUsage().usesUnknown(position)) {
                throw parameter.at().error("'" + parameter.name() + "' does not occur in the formula");
            }
        }
    }

    /** After f(x) =, another name is a mistake and no further unknown. */
    static void refuseOtherUnknowns(Formula formula, List<String> found) {
        if (!formula.parameters().isEmpty()) {
            namesIn(formula.body(), formula)
                    .filter(name -> found.contains(name.name()) && !name.name().matches("(?i)[xn]"))
                    .findFirst()
                    .ifPresent(name -> {
                        throw name.at()
                                .error("unknown name '" + name.name() + "'. List it beside x before the '=', or define"
                                        + " it under where");
                    });
        }
    }

    private static Stream<Syntax.Name> namesIn(Syntax body, Formula formula) {
        return Stream.concat(Stream.of(body), formula.definitions().values().stream())
                .flatMap(syntax -> syntax.names().stream());
    }
}
