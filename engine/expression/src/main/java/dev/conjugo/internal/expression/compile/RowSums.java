package dev.conjugo.internal.expression.compile;

import dev.conjugo.internal.expression.graph.Graph;
import dev.conjugo.internal.expression.graph.Term;
import dev.conjugo.internal.expression.graph.Term.Op;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Splits an objective over data into the sums that depend on no outer sum's variable, and the rest. Each sum's value
 * becomes one more entry after the n of x, where later sums and the rest read it. So each sum can be evaluated on its
 * own and in blocks, however it enters f.
 *
 * @param sums as the formula has them, each after those that it holds
 * @param bodies for each sum, its body as a function of the longer x
 * @param rest f as a function of the longer x
 */
record RowSums(List<Term> sums, List<Term> bodies, Term rest) {
    /** The value of a sum that has no derivative, at this distance from the end of the longer x. */
    record StoredSum(int distance) {}

    static RowSums of(Graph graph, Term f) {
        List<Term> terms = Graph.reachableFrom(List.of(f));
        List<Term> sums = new ArrayList<>();
        for (Term term : terms) {
            if (term.op() == Op.SUM && term.innermostLevel() < 0 && splitsIntoBlocks(term, sums)) {
                sums.add(term);
            }
        }
        Map<Term, Term> rewritten = new HashMap<>();
        List<Term> bodies = new ArrayList<>();
        for (Term term : terms) {
            Term[] operands = term.operands().stream().map(rewritten::get).toArray(Term[]::new);
            if (bodies.size() < sums.size() && term.equals(sums.get(bodies.size()))) {
                rewritten.put(term, valueOf(graph, term, sums.size() - bodies.size()));
                bodies.add(operands[2]);
            } else if (term.op() == Op.SIZE) {
                rewritten.put(term, graph.subtract(term, graph.constant(sums.size())));
            } else {
                rewritten.put(term, graph.withOperands(term, operands));
            }
        }
        return new RowSums(sums, bodies, rewritten.getOrDefault(f, f));
    }

    private static Term valueOf(Graph graph, Term sum, int distance) {
        return sum.isActive()
                ? graph.element(graph.subtract(graph.size(), graph.constant(distance - 1)), false)
                : graph.input(new StoredSum(distance));
    }

    /** Not if every block would have to repeat a whole loop, or threads would share a table of partial sums. */
    private static boolean splitsIntoBlocks(Term sum, List<Term> earlier) {
        Set<Term> seen = new HashSet<>(earlier);
        Deque<Term> open = new ArrayDeque<>(List.of(sum.operand(2)));
        while (!open.isEmpty()) {
            Term term = open.pop();
            if (seen.add(term)) {
                if (term.isPartialSums() || (term.isLoop() && term.innermostLevel() < 0)) {
                    return false;
                }
                term.operands().forEach(open::push);
            }
        }
        return true;
    }
}
