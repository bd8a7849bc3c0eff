package dev.conjugo.internal.expression;

import dev.conjugo.api.DirectionRule;
import dev.conjugo.api.RestartRule;
import dev.conjugo.internal.expression.compile.FormulaCompiler;
import dev.conjugo.internal.expression.semantics.CheckedFormula;
import dev.conjugo.internal.expression.syntax.Formula;
import java.util.Map;
import java.util.function.Function;

/**
 * Compiles formulas in the vectors and numbers of a step. The rules are stateless. A mistake in the text is an {@link
 * dev.conjugo.api.ArgumentException} with its column and cause.
 */
public final class TypedRules {
    private TypedRules() {}

    /** A formula whose value is a number is β, and one whose value is a vector is the direction itself. */
    public static DirectionRule direction(String text, Map<String, String> where) {
        return compile(text, where, FormulaCompiler::direction);
    }

    /** The formula is the condition under which to restart. */
    public static RestartRule restart(String text, Map<String, String> where) {
        return compile(text, where, FormulaCompiler::restart);
    }

    private static <T> T compile(String text, Map<String, String> where, Function<CheckedFormula, T> compiler) {
        return FormulaParameters.attributeErrorsTo(
                FormulaParameters.FORMULA, () -> compiler.apply(CheckedFormula.ofStep(Formula.parse(text, where))));
    }
}
