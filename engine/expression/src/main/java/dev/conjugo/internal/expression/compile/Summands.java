package dev.conjugo.internal.expression.compile;

import dev.conjugo.api.SplitObjective;
import dev.conjugo.internal.expression.graph.Graph;
import dev.conjugo.internal.expression.graph.Term;
import dev.conjugo.internal.expression.graph.Term.Op;
import dev.conjugo.internal.expression.syntax.FormulaException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Compiles a row of additions in parts, where the whole is too large for one method. */
final class Summands {
    /** Definitions that use each other could otherwise give exponentially many parts. */
    private static final int MAX_HALVINGS = 6;

    private final Graph graph;
    private final Function<Term, ObjectiveFactory> compiler;

    Summands(Graph graph, Function<Term, ObjectiveFactory> compiler) {
        this.graph = graph;
        this.compiler = compiler;
    }

    /** @throws FormulaException if a part is too large even so */
    ObjectiveFactory compile(Term f) {
        return compile(f, 0);
    }

    private ObjectiveFactory compile(Term f, int halvings) {
        try {
            return compiler.apply(f);
        } catch (FormulaException tooLarge) {
            List<Term> summands = summands(f);
            if (summands.size() == 1 || halvings == MAX_HALVINGS) {
                throw tooLarge;
            }
            int half = summands.size() / 2;
            ObjectiveFactory first = compile(total(summands.subList(0, half)), halvings + 1);
            ObjectiveFactory second = compile(total(summands.subList(half, summands.size())), halvings + 1);
            return (n, cells, workers) ->
                    new Pair(first.create(n, cells, workers), second.create(n, cells, workers), n);
        }
    }

    private List<Term> summands(Term f) {
        if (f.op() == Op.NEGATE) {
            return summands(f.operand(0)).stream().map(graph::negate).toList();
        }
        if (f.op() == Op.MULTIPLY && f.operand(0).isConstant()) {
            return summands(f.operand(1)).stream()
                    .map(summand -> graph.multiply(f.operand(0), summand))
                    .toList();
        }
        if (f.op() == Op.DIVIDE && f.operand(1).isConstant()) {
            return summands(f.operand(0)).stream()
                    .map(summand -> graph.divide(summand, f.operand(1)))
                    .toList();
        }
        List<Term> summands = new ArrayList<>();
        Term rest = f;
        while (isAddition(rest)) {
            // The graph may have swapped the operands of an addition.
            int row = rest.op() == Op.ADD && !isAddition(rest.operand(0)) ? 1 : 0;
            Term last = rest.operand(1 - row);
            summands.add(rest.op() == Op.ADD ? last : graph.negate(last));
            rest = rest.operand(row);
        }
        summands.add(rest);
        return summands;
    }

    private static boolean isAddition(Term term) {
        return term.op() == Op.ADD || term.op() == Op.SUBTRACT;
    }

    private Term total(List<Term> summands) {
        return summands.stream().reduce(graph.constant(0), graph::add);
    }

    private static final class Pair implements SplitObjective {
        private final SplitObjective first;
        private final SplitObjective second;
        private final double[] ofSecond;

        Pair(SplitObjective first, SplitObjective second, int n) {
            this.first = first;
            this.second = second;
            ofSecond = new double[n];
        }

        @Override
        public double value(double[] x) {
            return first.value(x) + second.value(x);
        }

        @Override
        public void gradient(double[] x, double[] gradient) {
            valueAndGradient(x, gradient);
        }

        @Override
        public double valueAndGradient(double[] x, double[] gradient) {
            double f = first.valueAndGradient(x, gradient) + second.valueAndGradient(x, ofSecond);
            for (int i = 0; i < gradient.length; i++) {
                gradient[i] += ofSecond[i];
            }
            return f;
        }
    }
}
