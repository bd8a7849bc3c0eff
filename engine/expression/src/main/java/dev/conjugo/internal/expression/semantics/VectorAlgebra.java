package dev.conjugo.internal.expression.semantics;

import static dev.conjugo.api.Vec.G;
import static dev.conjugo.api.Vec.GP;
import static dev.conjugo.api.Vec.Y;

import dev.conjugo.api.Vec;
import dev.conjugo.internal.expression.graph.Builtin;
import dev.conjugo.internal.expression.graph.Graph;
import dev.conjugo.internal.expression.graph.Term;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Arithmetic on combinations of a step's vectors, which reduces to the step's inner products. */
final class VectorAlgebra {
    private final Graph graph;
    /** What is under the root of each norm. */
    private final Map<Term, Term> squares = new HashMap<>();

    VectorAlgebra(Graph graph) {
        this.graph = graph;
    }

    Value.Vector map(Value.Vector u, UnaryOperator<Term> change) {
        Map<Vec, Term> coefficients = new EnumMap<>(Vec.class);
        u.coefficients().forEach((vector, coefficient) -> coefficients.put(vector, change.apply(coefficient)));
        return new Value.Vector(coefficients);
    }

    Value.Vector merge(Value.Vector u, Value.Vector v, BiFunction<Term, Term, Term> change) {
        Term zero = graph.constant(0);
        Map<Vec, Term> merged = new EnumMap<>(Vec.class);
        for (Vec vector : Vec.values()) {
            if (u.coefficients().containsKey(vector) || v.coefficients().containsKey(vector)) {
                merged.put(
                        vector,
                        change.apply(
                                u.coefficients().getOrDefault(vector, zero),
                                v.coefficients().getOrDefault(vector, zero)));
            }
        }
        return new Value.Vector(merged);
    }

    Value.Vector add(Value.Vector u, Value.Vector v) {
        Map<Vec, Term> sum = new EnumMap<>(merge(u, v, graph::add).coefficients());
        // Replace g − gp by y. Its inner products are computed directly, and so avoid cancellation.
        Term ofG = sum.get(G);
        if (ofG != null && graph.negate(ofG).equals(sum.get(GP))) {
            sum.remove(G);
            sum.remove(GP);
            sum.merge(Y, ofG, graph::add);
        }
        return new Value.Vector(sum);
    }

    Term dot(Value.Vector u, Value.Vector v) {
        Term sum = graph.constant(0);
        for (Map.Entry<Vec, Term> left : u.coefficients().entrySet()) {
            for (Map.Entry<Vec, Term> right : v.coefficients().entrySet()) {
                List<Vec> pair =
                        Stream.of(left.getKey(), right.getKey()).sorted().toList();
                Term product = graph.input(new StepInput("dot", pair));
                sum = graph.add(sum, graph.multiply(graph.multiply(left.getValue(), right.getValue()), product));
            }
        }
        return sum;
    }

    Term norm(Value.Vector u) {
        // The terms of a combination that nearly vanishes may sum to just below zero.
        Term square = u.coefficients().size() == 1 ? dot(u, u) : graph.call(Builtin.MAX, graph.constant(0), dot(u, u));
        Term norm = graph.call(Builtin.SQRT, square);
        squares.put(norm, square);
        return norm;
    }

    /** norm(u)^2 is dot(u, u) to the last bit, so that a typed formula can equal a built-in one. */
    Term power(Term base, Term exponent) {
        Term square = squares.get(base);
        return square != null && exponent.equals(graph.constant(2)) ? square : graph.power(base, exponent);
    }
}
