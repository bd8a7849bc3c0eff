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
 * Splits an objective into banded sums and the rest. In a banded sum, term i reads only entries of x near a fixed
 * multiple of i, so threads can evaluate blocks of terms that are far enough apart.
 *
 * @param sums the banded sums, each with its constant factor moved into its body
 */
record BandedSums(List<Term> sums, Term rest) {
    /** Two terms of a banded sum that read the same entry of x are fewer than this many terms apart. */
    static final int MAX_BANDWIDTH = 1000;

    static BandedSums of(Graph graph, Term f) {
        List<Term> sums = new ArrayList<>();
        return new BandedSums(sums, split(graph, f, graph.constant(1), sums));
    }

    /** Moves the banded sums of factor·term into the list, and returns the rest. */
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
                || !sum.operand(0).isIndexExpression()
                || !sum.operand(1).isIndexExpression()
                || terms.stream().anyMatch(Term::isLoop)
                || !entries.stream().allMatch(GradientTiling::hasAffineIndex)) {
            return false;
        }
        Set<Double> strides = entries.stream()
                .map(entry -> GradientTiling.index(entry, 1) - GradientTiling.index(entry, 0))
                .collect(Collectors.toSet());
        DoubleSummaryStatistics offsets = entries.stream()
                .mapToDouble(entry -> GradientTiling.index(entry, 0))
                .summaryStatistics();
        return strides.size() == 1
                && offsets.getMax() - offsets.getMin()
                        < MAX_BANDWIDTH * Math.abs(strides.iterator().next());
    }
}
