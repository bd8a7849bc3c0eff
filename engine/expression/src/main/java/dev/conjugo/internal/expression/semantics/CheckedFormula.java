package dev.conjugo.internal.expression.semantics;

import dev.conjugo.internal.expression.graph.Graph;
import dev.conjugo.internal.expression.graph.Term;
import dev.conjugo.internal.expression.syntax.Formula;
import dev.conjugo.internal.expression.syntax.Position;
import java.util.function.Function;

/**
 * A formula whose names and types have been checked, as terms of a graph.
 *
 * @param at where an error about the whole formula points
 */
public record CheckedFormula(Graph graph, Value value, IndexUsage indexUsage, Position at) {
    /** A formula in n and x. */
    public static CheckedFormula ofObjective(Formula formula) {
        return of(formula, PredefinedNames::ofObjective);
    }

    /** A formula in n and the position i. */
    public static CheckedFormula ofStart(Formula formula) {
        return of(formula, PredefinedNames::ofStart);
    }

    /** A formula in the vectors and numbers of a step. */
    public static CheckedFormula ofStep(Formula formula) {
        return of(formula, PredefinedNames::ofStep);
    }

    private static CheckedFormula of(Formula formula, Function<Graph, PredefinedNames> predefined) {
        Graph graph = new Graph();
        Translator translator = new Translator(graph, formula, predefined.apply(graph));
        Position at = formula.body().at();
        return new CheckedFormula(
                graph, translator.translate(), translator.indexUsage(), new Position(at.text(), at.key(), 0));
    }

    public Term number() {
        return value.number(at);
    }
}
