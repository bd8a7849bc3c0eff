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
 * The entries of x with which a loop's iterations cover a range of indices without gap or overlap, as x[2i−1] and x[2i]
 * do. If the loop is the first to write the gradient, it can assign those entries and need not add to them, so that
 * range need not be zeroed first.
 *
 * @param stride how far the indices move from one iteration to the next
 * @param maxOffset the largest index at i = 0. Entries outside the tile have lower indices, which are already assigned.
 */
record GradientTiling(Set<Term> tile, int stride, int maxOffset) {
    private static final double MAX_COEFFICIENT = 1 << 20;

    /** For a sum of the outermost level. */
    static Optional<GradientTiling> of(Term loop) {
        Set<Term> seen = new HashSet<>();
        Deque<Term> open = new ArrayDeque<>(List.of(loop.operand(2)));
        TreeMap<Integer, Term> byOffset = new TreeMap<>();
        Set<Integer> strides = new HashSet<>();
        while (!open.isEmpty()) {
            Term term = open.pop();
            if (!term.isActive() || !term.dependsOn(0) || !seen.add(term)) {
                continue;
            }
            if (term.isLoop() || (term.isElement() && !hasAffineIndex(term))) {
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
        return tile.size() == stride
                ? Optional.of(new GradientTiling(tile, stride, byOffset.lastKey()))
                : Optional.empty();
    }

    /** Called by compiled code. Zeroes the entries that the iterations from first to last will not assign. */
    static void clearUntiled(double[] gradient, int first, int last, int stride, int maxOffset) {
        if (first > last) {
            Arrays.fill(gradient, 0);
        } else {
            Arrays.fill(gradient, 0, stride * (first - 1) + maxOffset, 0);
            Arrays.fill(gradient, stride * last + maxOffset, gradient.length, 0);
        }
    }

    /** Whether the index is a·i + b, with whole constants a and b of moderate size. */
    static boolean hasAffineIndex(Term element) {
        Term index = element.operand(0);
        return element.op() == Term.Op.ELEMENT
                && index.isWhole()
                && index.isLinearIn(0)
                && !index.usesSize()
                && Math.abs(index(element, 0)) + Math.abs(index(element, 1)) < MAX_COEFFICIENT;
    }

    static double index(Term element, int step) {
        return element.operand(0).evaluate(0, new double[] {step});
    }
}
