package dev.conjugo.internal.expression.semantics;

import dev.conjugo.internal.expression.graph.Builtin;
import dev.conjugo.internal.expression.graph.Graph;
import dev.conjugo.internal.expression.graph.Term;
import dev.conjugo.internal.expression.graph.Term.Op;
import dev.conjugo.internal.expression.syntax.Position;
import dev.conjugo.internal.expression.syntax.Syntax;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Makes the terms of sums, means, products and norms from their ranges and bodies. */
final class Reductions {
    /** A translated body with the range that it runs over. */
    record Loop(Scope.Range range, Term body) {}

    private final Graph graph;
    private final IndexUsage indexUsage;
    /** What is under the root of each norm. */
    private final Map<Term, Term> squares = new HashMap<>();

    Reductions(Graph graph, IndexUsage indexUsage) {
        this.graph = graph;
        this.indexUsage = indexUsage;
    }

    Term reduce(Syntax.Reduction.Kind kind, Loop loop, Scope scope, Position at) {
        Scope.Range range = loop.range();
        boolean isProduct = kind == Syntax.Reduction.Kind.PROD;
        Term total = (isProduct ? Optional.<Term>empty() : asRunningSum(range, loop.body(), scope.ranges()))
                .orElseGet(() -> graph.loop(
                        isProduct ? Op.PRODUCT : Op.SUM, range.level(), range.from(), range.to(), loop.body()));
        indexUsage.loops(total.op() == Op.LOOKUP ? total.operand(0) : total, scope, at);
        return kind == Syntax.Reduction.Kind.MEAN ? graph.divide(total, length(range)) : total;
    }

    /** Its slope at 0 is 0, as that of abs is. */
    Term norm(Loop entries, Scope scope, Position at) {
        Term square =
                reduce(Syntax.Reduction.Kind.SUM, new Loop(entries.range(), graph.power(entries.body(), 2)), scope, at);
        Term zero = graph.constant(0);
        Term norm = graph.select(graph.call(Builtin.EQUAL, square, zero), zero, graph.call(Builtin.SQRT, square));
        squares.put(norm, square);
        return norm;
    }

    /** The sum of squares, if these are a norm and the exponent 2. That spares the root and its rounding. */
    Optional<Term> asSquaredNorm(Value base, Value exponent) {
        return base instanceof Value.Scalar norm && exponent.equals(new Value.Scalar(graph.constant(2)))
                ? Optional.ofNullable(squares.get(norm.term()))
                : Optional.empty();
    }

    private Term length(Scope.Range range) {
        Term span = graph.subtract(graph.call(Builtin.FLOOR, range.to()), graph.call(Builtin.CEIL, range.from()));
        return graph.call(Builtin.MAX, graph.constant(0), graph.add(span, graph.constant(1)));
    }

    /** An inner sum that depends on the outer variable through one bound alone is an entry in a table of partial sums. */
    private Optional<Term> asRunningSum(Scope.Range range, Term body, List<Scope.Range> outer) {
        boolean prefix = range.to().innermostLevel() > range.from().innermostLevel();
        Term moving = prefix ? range.to() : range.from();
        Term fixed = prefix ? range.from() : range.to();
        int level = moving.innermostLevel();
        if (level <= fixed.innermostLevel()
                || IntStream.range(level, range.level()).anyMatch(body::dependsOn)) {
            return Optional.empty();
        }
        Term inside = moving.detail() == Builtin.FLOOR || moving.detail() == Builtin.CEIL ? moving.operand(0) : moving;
        // The bound is at its farthest at one end of the outer range.
        Term farthest = graph.call(
                prefix ? Builtin.MAX : Builtin.MIN,
                graph.substitute(
                        moving, level, graph.call(Builtin.CEIL, outer.get(level).from())),
                graph.substitute(
                        moving,
                        level,
                        graph.call(Builtin.FLOOR, outer.get(level).to())));
        if (!inside.isLinearIn(level) || !farthest.isIndexExpression()) {
            return Optional.empty();
        }
        Term table = prefix
                ? graph.loop(Op.PREFIX_SUMS, range.level(), fixed, farthest, body)
                : graph.loop(Op.SUFFIX_SUMS, range.level(), farthest, fixed, body);
        return Optional.of(graph.lookup(table, moving));
    }
}
