package dev.conjugo.internal.expression.graph;

import dev.conjugo.internal.expression.graph.Term.Op;

/**
 * Makes the terms for sigmoid(a) = 1/(1 + exp(−a)) and softplus(a) = log(1 + exp(a)). Each has exp(−|a|) as a second
 * operand, which cannot overflow. So both functions and their slopes, at a and at −a, share one exponential.
 */
public final class Logistic {
    private final Graph graph;

    public Logistic(Graph graph) {
        this.graph = graph;
    }

    public Term sigmoid(Term a) {
        return graph.call(Builtin.SIGMOID, a, decay(a));
    }

    public Term softplus(Term a) {
        return graph.call(Builtin.SOFTPLUS, a, decay(a));
    }

    /** a − b, where 1 − sigmoid(z) is sigmoid(−z). As written it would round to 0 from z = 37. */
    public Term subtract(Term a, Term b) {
        return b.detail() == Builtin.SIGMOID && a.equals(graph.constant(1))
                ? sigmoid(graph.negate(b.operand(0)))
                : graph.subtract(a, b);
    }

    /** log(a), where log(sigmoid(z)) is −softplus(−z), which is accurate in both tails. */
    public Term log(Term a) {
        return a.detail() == Builtin.SIGMOID
                ? graph.negate(softplus(graph.negate(a.operand(0))))
                : graph.call(Builtin.LOG, a);
    }

    private Term decay(Term a) {
        return graph.call(Builtin.DECAY, a.op() == Op.NEGATE ? a.operand(0) : a);
    }
}
