package dev.conjugo.internal.plugins.sif.function;

import dev.conjugo.internal.expression.graph.Graph;
import dev.conjugo.internal.expression.graph.Term;
import dev.conjugo.internal.plugins.sif.data.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads one type's function from its cards in the INDIVIDUALS section. */
final class IndividualReader {
    private final Type type;
    private final Scope scope;
    private final Graph graph;
    private final boolean ofGroup;
    private final List<Term> variables;
    private final List<Term> parameters;

    /** The names in which the function and its derivatives are written. */
    private final List<String> arguments;

    /** SIF's range transformation: each argument as a linear combination of the variables. */
    private final double[][] range;

    IndividualReader(Type type, Scope scope, Graph graph, boolean ofGroup) {
        this.type = type;
        this.scope = scope;
        this.graph = graph;
        this.ofGroup = ofGroup;
        variables = placeholders(type.variables());
        parameters = placeholders(type.parameters());
        arguments = type.internals().isEmpty() ? type.variables() : type.internals();
        range = new double[arguments.size()][variables.size()];
        for (int i = 0; i < range.length && type.internals().isEmpty(); i++) {
            range[i][i] = 1;
        }
    }

    private List<Term> placeholders(List<String> names) {
        List<Term> terms = names.stream().map(name -> graph.input(new Object())).toList();
        IntStream.range(0, names.size()).forEach(i -> scope.bind(names.get(i), terms.get(i)));
        return terms;
    }

    /** The first statement is the T card. */
    SifFunction read(List<Statement> statements) {
        statements.stream()
                .filter(statement -> statement.card().code().matches("R\\+?"))
                .forEach(this::transform);
        for (int i = 0; i < range.length; i++) {
            double[] row = range[i];
            scope.bind(arguments.get(i), combination(j -> row[j], variables));
        }
        Term value = null;
        List<Term> slopes = new ArrayList<>(Collections.nCopies(arguments.size(), graph.constant(0)));
        boolean hasSlopes = false;
        for (Statement statement : statements) {
            switch (statement.card().code()) {
                case "A", "I", "E" -> scope.assign(statement);
                case "F" -> value = scope.result(statement);
                case "G" -> {
                    slopes.set(ofGroup ? 0 : position(arguments, statement, 2), scope.result(statement));
                    hasSlopes = true;
                }
                case "T", "R", "R+", "H" -> {}
                default ->
                    throw statement
                            .card()
                            .error("'" + statement.card().code()
                                    + "' in columns 2 and 3 is not a code of the INDIVIDUALS section");
            }
        }
        if (value == null) {
            throw statements.get(0).card().error("the type '" + type.name() + "' has no F card");
        }
        List<Term> gradient = hasSlopes
                ? IntStream.range(0, variables.size())
                        .mapToObj(j -> combination(i -> range[i][j], slopes))
                        .toList()
                : SifFunction.differentiate(graph, value, variables);
        return new SifFunction(
                graph,
                Stream.concat(variables.stream(), parameters.stream()).toList(),
                Stream.concat(Stream.of(value), gradient.stream()).toList());
    }

    private void transform(Statement statement) {
        double[] row = range[position(type.internals(), statement, 2)];
        row[position(type.variables(), statement, 3)] += statement.card().number(4, 0);
        if (!statement.card().field(5).isEmpty()) {
            row[position(type.variables(), statement, 5)] += statement.card().number(6, 0);
        }
    }

    private int position(List<String> names, Statement statement, int field) {
        String word = statement.word(field, "a variable of the type");
        if (!names.contains(word)) {
            throw statement.card().error("'" + word + "' is not among " + names + " of the type '" + type.name() + "'");
        }
        return names.indexOf(word);
    }

    private Term combination(IntToDoubleFunction coefficients, List<Term> terms) {
        Term sum = graph.constant(0);
        for (int i = 0; i < terms.size(); i++) {
            double coefficient = coefficients.applyAsDouble(i);
            sum = coefficient == 0 ? sum : graph.add(sum, graph.multiply(graph.constant(coefficient), terms.get(i)));
        }
        return sum;
    }
}
