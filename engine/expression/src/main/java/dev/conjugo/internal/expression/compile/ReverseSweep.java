package dev.conjugo.internal.expression.compile;

import static java.util.Objects.requireNonNull;

import dev.conjugo.internal.expression.graph.Builtin;
import dev.conjugo.internal.expression.graph.Derivatives;
import dev.conjugo.internal.expression.graph.Graph;
import dev.conjugo.internal.expression.graph.Term;
import dev.conjugo.internal.expression.graph.Term.Op;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Writes reverse-mode differentiation for the whole formula, or for the body of one loop. There is no tape: a sum's
 * gradient is a loop that computes its body again. That same loop gives the sum's value if nothing has needed it yet,
 * so a plain sum of terms takes one pass.
 */
final class ReverseSweep {
    /** The contributions to a term's adjoint so far. The adjoint is the derivative of f in that term. */
    private static final class Contributions {
        final List<Term> terms = new ArrayList<>();
        /**
         * Whether the adjoint may be zero because a branch or an empty loop skips the term. The term's own derivative
         * may then be NaN, and must not spoil the gradient.
         */
        boolean mayBeUnused;
    }

    private final MethodEmitter code;
    private final GradientWriter gradient;
    private final Derivatives derivatives;
    private final boolean wantsValue;
    /** For each term from outside this loop, the local variable that accumulates its adjoint. */
    private final Map<Term, Term> accumulators;

    private final TreeMap<Term, Contributions> pending = new TreeMap<>(Comparator.comparingInt(Term::id));

    private ReverseSweep(
            MethodEmitter code, GradientWriter gradient, boolean wantsValue, Map<Term, Term> accumulators) {
        this.code = code;
        this.gradient = gradient;
        this.wantsValue = wantsValue;
        this.accumulators = accumulators;
        derivatives = new Derivatives(code.graph);
    }

    /** Writes code that overwrites the method's second argument with the gradient of f. */
    static void gradient(MethodEmitter code, Term f, boolean wantsValue) {
        write(code, new GradientWriter(code, false), f, wantsValue);
    }

    /** Likewise, but adds to that argument. */
    static void addGradient(MethodEmitter code, Term f) {
        write(code, new GradientWriter(code, true), f, true);
    }

    private static void write(MethodEmitter code, GradientWriter gradient, Term f, boolean wantsValue) {
        new ReverseSweep(code, gradient, wantsValue, Map.of()).sweep(f, code.graph.constant(1), false);
        gradient.clear();
    }

    private void sweep(Term root, Term seed, boolean mayBeUnused) {
        addContribution(root, seed, mayBeUnused);
        // These are handled last, because a contribution to them may need a sum's value, which that sum's own loop has
        // yet to compute.
        Map<Term, Contributions> leaves = new LinkedHashMap<>();
        while (!pending.isEmpty()) {
            Map.Entry<Term, Contributions> next = requireNonNull(pending.pollLastEntry());
            Term term = next.getKey();
            if (accumulators.containsKey(term) || term.isElement()) {
                leaves.put(term, next.getValue());
            } else {
                propagate(term, total(next.getValue()), next.getValue().mayBeUnused);
            }
        }
        leaves.forEach((term, contributions) -> {
            Term accumulator = accumulators.get(term);
            if (accumulator == null) {
                gradient.add(term, total(contributions));
            } else if (!term.isPartialSums()) {
                code.addTo(accumulator, total(contributions));
            }
        });
    }

    private void addContribution(Term term, Term contribution, boolean mayBeUnused) {
        if (term.isActive()) {
            Contributions contributions = pending.computeIfAbsent(term, key -> new Contributions());
            contributions.terms.add(contribution);
            contributions.mayBeUnused |= mayBeUnused;
        }
    }

    /** Prepares each partial total, which keeps the emitter's recursion shallow. */
    private Term total(Contributions contributions) {
        Term total = code.graph.constant(0);
        for (Term contribution : contributions.terms) {
            total = total.equals(code.graph.constant(0)) ? contribution : derivatives.plus(total, contribution);
            code.prepare(total);
        }
        return total;
    }

    private void propagate(Term term, Term adjoint, boolean mayBeUnused) {
        if (term.isLoop()) {
            code.prepareFor(term);
            gradient.writeLoop(term, () -> sweepLoop(term, adjoint, mayBeUnused));
        } else if (term.op() == Op.LOOKUP) {
            code.prepare(term);
            code.loadEntry(term);
            code.load(adjoint);
            code.call(PartialSums.class, "addAdjoint", void.class, List.of(int.class, double.class));
            addContribution(term.operand(0), code.graph.constant(0), true);
        } else {
            for (int position = 0; position < term.operands().size(); position++) {
                if (term.operand(position).isActive()) {
                    Term contribution = derivatives.contribution(term, position, adjoint);
                    boolean needsGuard = mayBeUnused && !contribution.equals(adjoint);
                    addContribution(
                            term.operand(position),
                            needsGuard ? derivatives.zeroIfFactorIsZero(adjoint, contribution) : contribution,
                            mayBeUnused || Derivatives.selectsOperand(term));
                }
            }
        }
    }

    private void sweepLoop(Term loop, Term adjoint, boolean mayBeUnused) {
        Map<Term, Term> outside = new LinkedHashMap<>();
        MethodEmitter.invariants(loop).stream()
                .filter(Term::isActive)
                .forEach(term -> outside.put(term, code.accumulator()));
        Term body = loop.operand(2);
        boolean givesValue = wantsValue && !code.has(loop) && loop.op() != Op.PRODUCT;
        ReverseSweep inner = new ReverseSweep(code, gradient, givesValue, outside);
        if (loop.isPartialSums()) {
            Term total = code.accumulator();
            // A term is in every partial sum from its own onwards, so its adjoint is the running total of theirs, taken
            // in reverse order.
            code.repeat(loop, loop.op() == Op.PREFIX_SUMS, () -> {
                Term partialSumAdjoint = code.graph.input(new Object());
                code.loadTable(loop);
                code.loadCounter(loop.level());
                code.call(PartialSums.class, "takeAdjoint", double.class, List.of(int.class));
                code.define(partialSumAdjoint);
                code.addTo(total, partialSumAdjoint);
                inner.sweep(body, total, true);
            });
        } else if (loop.op() == Op.PRODUCT) {
            Term others = productOfOthers(loop);
            Term contribution = code.graph.multiply(adjoint, others);
            Term seed = mayBeUnused ? derivatives.zeroIfFactorIsZero(adjoint, contribution) : contribution;
            code.repeat(loop, false, () -> inner.sweep(body, seed, mayBeUnused));
        } else if (givesValue) {
            RunningTotal total = new RunningTotal(code, loop);
            code.repeat(loop, false, () -> {
                inner.sweep(body, adjoint, mayBeUnused);
                total.add(body);
            });
            total.load();
            code.define(loop);
        } else {
            code.repeat(loop, false, () -> inner.sweep(body, adjoint, mayBeUnused));
        }
        // The loop may have been empty.
        outside.forEach((term, accumulator) -> addContribution(term, accumulator, true));
    }

    /**
     * Writes a loop, and returns a term for use in a second one: the product of all factors but the current one. The
     * first loop keeps the smallest factor apart from the rest, so that nothing is divided by a factor that is zero.
     */
    private Term productOfOthers(Term product) {
        Graph graph = code.graph;
        Term factor = product.operand(2);
        Term index = graph.index(product.level());
        Term smallest = code.variable(1);
        Term indexOfSmallest = code.variable(Double.NaN);
        Term rest = code.variable(1);
        code.repeat(product, false, () -> {
            Term isSmaller =
                    graph.call(Builtin.LESS, graph.call(Builtin.ABS, factor), graph.call(Builtin.ABS, smallest));
            code.assign(rest, graph.multiply(rest, graph.select(isSmaller, smallest, factor)));
            code.assign(indexOfSmallest, graph.select(isSmaller, index, indexOfSmallest));
            code.assign(smallest, graph.select(isSmaller, factor, smallest));
        });
        return graph.select(
                graph.call(Builtin.EQUAL, index, indexOfSmallest),
                rest,
                derivatives.zeroIfFactorIsZero(smallest, graph.multiply(graph.divide(rest, factor), smallest)));
    }
}
