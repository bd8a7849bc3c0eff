package dev.conjugo.internal.expression.compile;

import dev.conjugo.internal.expression.graph.Term;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/**
 * The entries with which a loop's steps cover a stretch of x without gap or overlap, as x[2i−1] and x[2i] do. If the
 * loop is the first to write the gradient, it can store these outright, and that stretch need not be cleared.
 *
 * @param stride how far the indices move in a step
 * @param lead the largest index in the step i = 0. The loop's other entries trail behind the tile.
 */
record Tiling(Set<Term> tile, int stride, int lead) {
    private static final double LARGEST_COEFFICIENT = 1 << 20;

    /** For a sum of the outermost level. */
    static Optional<Tiling> of(Term loop) {
        Set<Term> seen = new HashSet<>();
        Deque<Term> open = new ArrayDeque<>(List.of(loop.operand(2)));
        TreeMap<Integer, Term> byOffset = new TreeMap<>();
        Set<Integer> strides = new HashSet<>();
        while (!open.isEmpty()) {
            Term term = open.pop();
            if (!term.isActive() || !term.dependsOn(0) || !seen.add(term)) {
                continue;
            }
            if (term.isLoop() || (term.isElement() && !isRegular(term))) {
                return Optional.empty();
            }
            if (!term.isElement()) {
                term.operands().forEach(open::push);
            } else if (byOffset.put((int) index(term, 0), term) == null) {
                strides.add((int) (index(term, 1) - index(term, 0)));
            } else {
                return Optional.empty();
            }
        }
        int stride = strides.size() == 1 ? strides.iterator().next() : 0;
        if (stride < 1) {
            return Optional.empty();
        }
        Set<Term> tile =
                Set.copyOf(byOffset.tailMap(byOffset.lastKey() - stride, false).values());
        return tile.size() == stride ? Optional.of(new Tiling(tile, stride, byOffset.lastKey())) : Optional.empty();
    }

    /** Called by compiled code: zeroes what the steps from first to last will not store. */
    static void clearRest(double[] gradient, int first, int last, int stride, int lead) {
        if (first > last) {
            Arrays.fill(gradient, 0);
        } else {
            Arrays.fill(gradient, 0, stride * (first - 1) + lead, 0);
            Arrays.fill(gradient, stride * last + lead, gradient.length, 0);
        }
    }

    static boolean isRegular(Term element) {
        Term index = element.operand(0);
        return element.op() == Term.Op.ELEMENT
                && index.isWhole()
                && index.isLinearIn(0)
                && !index.usesSize()
                && Math.abs(index(element, 0)) + Math.abs(index(element, 1)) < LARGEST_COEFFICIENT;
    }

    static double index(Term element, int step) {
        return element.operand(0).evaluate(0, new double[] {step});
    }
}
