package dev.conjugo.internal.expression.compile;

import static java.util.Objects.requireNonNull;

import dev.conjugo.internal.expression.graph.Derivatives;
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
    /** The shares of an adjoint that have reached a term. */
    private static final class Shares {
        final List<Term> terms = new ArrayList<>();
        /** Whether they may be zero because the term goes unused, in which case its derivative may be NaN. */
        boolean mayBeUnused;
    }

    private final Emitter code;
    private final GradientWriter gradient;
    private final Derivatives derivatives;
    private final boolean wantsValue;
    /** For each term from outside this loop, the variable that gathers its adjoint. */
    private final Map<Term, Term> gatherers;

    private final TreeMap<Term, Shares> pending = new TreeMap<>(Comparator.comparingInt(Term::id));

    private ReverseSweep(Emitter code, GradientWriter gradient, boolean wantsValue, Map<Term, Term> gatherers) {
        this.code = code;
        this.gradient = gradient;
        this.wantsValue = wantsValue;
        this.gatherers = gatherers;
        derivatives = new Derivatives(code.graph);
    }

    /** Writes code that overwrites the method's second argument with the gradient of f. */
    static void gradient(Emitter code, Term f, boolean wantsValue) {
        write(code, new GradientWriter(code, false), f, wantsValue);
    }

    /** Likewise, but adds to that argument. */
    static void addGradient(Emitter code, Term f) {
        write(code, new GradientWriter(code, true), f, true);
    }

    private static void write(Emitter code, GradientWriter gradient, Term f, boolean wantsValue) {
        new ReverseSweep(code, gradient, wantsValue, Map.of()).sweep(f, code.graph.constant(1), false);
        gradient.clear();
    }

    private void sweep(Term root, Term seed, boolean mayBeUnused) {
        send(root, seed, mayBeUnused);
        // Left for last: a share may be a sum's value, which that sum's own loop is still to give.
        Map<Term, Shares> leaves = new LinkedHashMap<>();
        while (!pending.isEmpty()) {
            Map.Entry<Term, Shares> next = requireNonNull(pending.pollLastEntry());
            Term term = next.getKey();
            if (gatherers.containsKey(term) || term.isElement()) {
                leaves.put(term, next.getValue());
            } else {
                passOn(term, total(next.getValue()), next.getValue().mayBeUnused);
            }
        }
        leaves.forEach((term, shares) -> {
            Term gatherer = gatherers.get(term);
            if (gatherer == null) {
                gradient.add(term, total(shares));
            } else if (!term.isTable()) {
                code.addTo(gatherer, total(shares));
            }
        });
    }

    private void send(Term term, Term share, boolean mayBeUnused) {
        if (term.isActive()) {
            Shares shares = pending.computeIfAbsent(term, key -> new Shares());
            shares.terms.add(share);
            shares.mayBeUnused |= mayBeUnused;
        }
    }

    /** Prepares each partial total, which keeps the emitter's recursion shallow. */
    private Term total(Shares shares) {
        Term total = code.graph.constant(0);
        for (Term share : shares.terms) {
            total = total.equals(code.graph.constant(0)) ? share : derivatives.plus(total, share);
            code.prepare(total);
        }
        return total;
    }

    private void passOn(Term term, Term adjoint, boolean mayBeUnused) {
        if (term.isLoop()) {
            code.prepareFor(term);
            gradient.around(term, () -> sweepLoop(term, adjoint, mayBeUnused));
        } else if (term.op() == Op.LOOKUP) {
            code.prepare(term);
            code.loadEntry(term);
            code.load(adjoint);
            code.call(PartialSums.class, "credit", void.class, List.of(int.class, double.class));
            send(term.operand(0), code.graph.constant(0), true);
        } else {
            for (int position = 0; position < term.operands().size(); position++) {
                if (term.operand(position).isActive()) {
                    Term share = derivatives.share(term, position, adjoint);
                    boolean needsGate = mayBeUnused && !share.equals(adjoint);
                    send(
                            term.operand(position),
                            needsGate ? derivatives.unlessZero(adjoint, share) : share,
                            mayBeUnused || Derivatives.chooses(term));
                }
            }
        }
    }

    private void sweepLoop(Term loop, Term adjoint, boolean mayBeUnused) {
        Map<Term, Term> outside = new LinkedHashMap<>();
        Emitter.invariants(loop).stream().filter(Term::isActive).forEach(term -> outside.put(term, code.accumulator()));
        Term body = loop.operand(2);
        boolean givesValue = wantsValue && !code.has(loop);
        ReverseSweep inner = new ReverseSweep(code, gradient, givesValue, outside);
        Term total = code.accumulator();
        if (loop.isTable()) {
            // A term is in every partial sum from its own onwards, so their credits add up on the way back.
            code.repeat(loop, loop.op() == Op.RISING_SUMS, () -> {
                Term credit = code.graph.input(new Object());
                code.loadTable(loop);
                code.loadCounter(loop.level());
                code.call(PartialSums.class, "takeCredit", double.class, List.of(int.class));
                code.define(credit);
                code.addTo(total, credit);
                inner.sweep(body, total, true);
            });
        } else {
            code.repeat(loop, false, () -> {
                inner.sweep(body, adjoint, mayBeUnused);
                if (givesValue) {
                    code.addTo(total, body);
                }
            });
            if (givesValue) {
                code.load(total);
                code.define(loop);
            }
        }
        // The loop may have been empty.
        outside.forEach((term, gatherer) -> send(term, gatherer, true));
    }
}
