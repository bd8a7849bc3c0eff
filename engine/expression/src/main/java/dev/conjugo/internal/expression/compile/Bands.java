package dev.conjugo.internal.expression.compile;

import dev.conjugo.internal.expression.graph.Graph;
import dev.conjugo.internal.expression.graph.Term;
import dev.conjugo.internal.expression.graph.Term.Op;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * An objective as a rest, plus sums whose terms each read only entries near their own place. Such sums can be cut into
 * stretches for several threads.
 *
 * @param sums each with its factor inside
 */
record Bands(List<Term> sums, Term rest) {
    /** How far apart, in steps of a sum, two terms that share an entry may be. */
    static final int WIDEST = 1000;

    static Bands of(Graph graph, Term f) {
        List<Term> sums = new ArrayList<>();
        return new Bands(sums, split(graph, f, graph.constant(1), sums));
    }

    /** Returns what is left of factor·term. */
    private static Term split(Graph graph, Term term, Term factor, List<Term> sums) {
        if (term.op() == Op.SUM && isBanded(term)) {
            sums.add(graph.loop(Op.SUM, 0, term.operand(0), term.operand(1), graph.multiply(factor, term.operand(2))));
            return graph.constant(0);
        }
        if (term.op() == Op.ADD || term.op() == Op.SUBTRACT) {
            Term first = split(graph, term.operand(0), factor, sums);
            return graph.add(
                    first, split(graph, term.operand(1), term.op() == Op.ADD ? factor : graph.negate(factor), sums));
        }
        if (term.op() == Op.NEGATE) {
            return split(graph, term.operand(0), graph.negate(factor), sums);
        }
        if (term.op() == Op.MULTIPLY && term.operand(0).isConstant()) {
            return split(graph, term.operand(1), graph.multiply(factor, term.operand(0)), sums);
        }
        return graph.multiply(factor, term);
    }

    private static boolean isBanded(Term sum) {
        List<Term> terms = Graph.reachableFrom(List.of(sum.operand(2)));
        List<Term> entries = terms.stream().filter(Term::isElement).toList();
        if (entries.isEmpty()
                || !sum.operand(0).isSimple()
                || !sum.operand(1).isSimple()
                || terms.stream().anyMatch(Term::isLoop)
                || !entries.stream().allMatch(Tiling::isRegular)) {
            return false;
        }
        Set<Double> strides = entries.stream()
                .map(entry -> Tiling.index(entry, 1) - Tiling.index(entry, 0))
                .collect(Collectors.toSet());
        DoubleSummaryStatistics offsets =
                entries.stream().mapToDouble(entry -> Tiling.index(entry, 0)).summaryStatistics();
        return strides.size() == 1
                && offsets.getMax() - offsets.getMin()
                        < WIDEST * Math.abs(strides.iterator().next());
    }
}
