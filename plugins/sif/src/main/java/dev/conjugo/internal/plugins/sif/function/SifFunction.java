package dev.conjugo.internal.plugins.sif.function;

import static java.util.Objects.requireNonNull;

import dev.conjugo.internal.expression.graph.Builtin;
import dev.conjugo.internal.expression.graph.Derivatives;
import dev.conjugo.internal.expression.graph.Graph;
import dev.conjugo.internal.expression.graph.Term;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An element or group function.
 *
 * @param inputs placeholders for its variables, and then for its parameters
 * @param outputs its value, and then its derivative in each variable
 */
public record SifFunction(Graph graph, List<Term> inputs, List<Term> outputs) {
    /** The first input identifies a function. This is called for every group, so it must be cheap. */
    @Override
    public int hashCode() {
        return inputs.get(0).id();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SifFunction function && inputs.get(0).equals(function.inputs.get(0));
    }

    public int variableCount() {
        return outputs.size() - 1;
    }

    public int parameterCount() {
        return inputs.size() - variableCount();
    }

    /** The function of a group without a type. */
    public static SifFunction identity(Graph graph) {
        Term argument = graph.input(new Object());
        return new SifFunction(graph, List.of(argument), List.of(argument, graph.constant(1)));
    }

    /** The outputs, with these terms for the inputs. */
    public List<Term> apply(List<Term> arguments) {
        Map<Term, Term> substitutions = new HashMap<>();
        for (int i = 0; i < inputs.size(); i++) {
            substitutions.put(inputs.get(i), arguments.get(i));
        }
        for (Term term : Graph.reachableFrom(outputs)) {
            if (!substitutions.containsKey(term)) {
                substitutions.put(
                        term,
                        graph.withOperands(
                                term,
                                term.operands().stream().map(substitutions::get).toArray(Term[]::new)));
            }
        }
        return outputs.stream()
                .map(output -> requireNonNull(substitutions.get(output)))
                .toList();
    }

    /** By the chain rule, for a function whose file gives no derivatives. */
    static List<Term> differentiate(Graph graph, Term value, List<Term> variables) {
        Derivatives derivatives = new Derivatives(graph);
        List<Term> terms = Graph.reachableFrom(List.of(value));
        Set<Term> varying = new HashSet<>(variables);
        terms.stream()
                .filter(term -> term.operands().stream().anyMatch(varying::contains))
                .forEachOrdered(varying::add);
        Map<Term, Term> adjoints = new HashMap<>(Map.of(value, graph.constant(1)));
        for (int i = terms.size() - 1; i >= 0; i--) {
            Term term = terms.get(i);
            Term adjoint = adjoints.get(term);
            for (int position = 0; adjoint != null && position < term.operands().size(); position++) {
                boolean isCondition = term.detail() == Builtin.SELECT && position == 0;
                if (varying.contains(term.operand(position)) && !isCondition) {
                    // A branch that is not taken may be NaN.
                    adjoints.merge(
                            term.operand(position),
                            derivatives.zeroIfFactorIsZero(adjoint, derivatives.contribution(term, position, adjoint)),
                            derivatives::plus);
                }
            }
        }
        return variables.stream()
                .map(variable -> adjoints.getOrDefault(variable, graph.constant(0)))
                .toList();
    }
}
