package dev.conjugo.internal.expression.semantics;

import dev.conjugo.internal.expression.graph.Graph;
import dev.conjugo.internal.expression.graph.Term;
import dev.conjugo.internal.expression.syntax.Formula;
import dev.conjugo.internal.expression.syntax.Position;
import java.util.function.Function;

/**
 * A checked formula.
 *
 * @param at where to point for a fault of the whole
 */
public record Meaning(Graph graph, Value value, Footprint footprint, Position at) {
    /** In n and x. */
    public static Meaning ofObjective(Formula formula) {
        return of(formula, Vocabulary::ofObjective);
    }

    /** In n and i. */
    public static Meaning ofStart(Formula formula) {
        return of(formula, Vocabulary::ofStart);
    }

    /** In the vectors and numbers of a step. */
    public static Meaning ofStep(Formula formula) {
        return of(formula, Vocabulary::ofStep);
    }

    private static Meaning of(Formula formula, Function<Graph, Vocabulary> vocabulary) {
        Graph graph = new Graph();
        Translator translator = new Translator(graph, formula, vocabulary.apply(graph));
        Position at = formula.body().at();
        return new Meaning(graph, translator.translate(), translator.footprint(), new Position(at.text(), at.key(), 0));
    }

    public Term number() {
        return value.number(at);
    }
}
