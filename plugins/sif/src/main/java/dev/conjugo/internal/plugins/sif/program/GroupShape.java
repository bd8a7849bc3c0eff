package dev.conjugo.internal.plugins.sif.program;

import dev.conjugo.internal.expression.compile.RowLoopCompiler.Array;
import dev.conjugo.internal.expression.compile.RowLoopCompiler.Cell;
import dev.conjugo.internal.expression.graph.Graph;
import dev.conjugo.internal.expression.graph.Term;
import dev.conjugo.internal.plugins.sif.function.SifFunction;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A kind of summand of f: factor·outer(Σ coefficient·operand + Σ weight·element − constant), as straight-line code. A
 * row's numbers are the factor, the constant, outer's parameters, the coefficients, and each element's weight and
 * parameters. Its positions are those of the operands, and then of each element's variables.
 */
record GroupShape(SifFunction outer, int operands, List<SifFunction> elements) {
    // Written out, because they are called for every group while the JVM is cold, when a record's own are slow.
    @Override
    public int hashCode() {
        return 31 * (31 * outer.hashCode() + operands) + elements.hashCode();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof GroupShape shape
                && outer.equals(shape.outer)
                && operands == shape.operands
                && elements.equals(shape.elements);
    }

    LoopPasses compile(RowsBuilder table) {
        Graph graph = outer.graph();
        Rows rows = table.finish(graph);
        Iterator<Term> numbers = rows.numbers().iterator();
        Iterator<Term> values = rows.operands().iterator();
        Term factor = numbers.next();
        Term constant = numbers.next();
        List<Term> arguments = take(numbers, outer.parameterCount());
        Term sum = graph.constant(0);
        List<Term> slopes = take(numbers, operands);
        for (Term coefficient : slopes) {
            sum = graph.add(sum, graph.multiply(coefficient, values.next()));
        }
        for (SifFunction element : elements) {
            Term weight = numbers.next();
            List<Term> inputs = take(values, element.variableCount());
            inputs.addAll(take(numbers, element.parameterCount()));
            List<Term> outputs = element.apply(inputs);
            sum = graph.add(sum, graph.multiply(weight, outputs.get(0)));
            outputs.stream().skip(1).forEach(slope -> slopes.add(graph.multiply(weight, slope)));
        }
        arguments.add(0, graph.subtract(sum, constant));
        List<Term> outputs = outer.apply(arguments);
        Term total = graph.multiply(factor, outputs.get(0));
        Term adjoint = graph.multiply(factor, outputs.get(1));
        Map<Cell, Term> contributions = new LinkedHashMap<>();
        slopes.forEach(slope ->
                contributions.put(new Cell(Array.ADJOINTS, contributions.size()), graph.multiply(adjoint, slope)));
        return new LoopPasses(
                rows.compile(total, Map.of(), 0), rows.compile(total, contributions, 0), (v, a, s) -> 0, 0);
    }

    /** Elements whose values are stored. A row's positions are those of its variables, and then of its value. */
    static LoopPasses compileStored(SifFunction element, RowsBuilder table) {
        Graph graph = element.graph();
        Rows rows = table.finish(graph);
        int width = element.variableCount();
        List<Term> outputs =
                element.apply(Stream.concat(rows.operands().stream().limit(width), rows.numbers().stream())
                        .toList());
        Map<Cell, Term> value = Map.of(new Cell(Array.VALUES, width), outputs.get(0));
        Map<Cell, Term> forward = new LinkedHashMap<>(value);
        Map<Cell, Term> backward = new LinkedHashMap<>();
        Term adjoint = graph.input(new Cell(Array.ADJOINTS, width));
        for (int i = 0; i < width; i++) {
            Cell kept = new Cell(Array.PARTIALS, i);
            forward.put(kept, outputs.get(i + 1));
            backward.put(new Cell(Array.ADJOINTS, i), graph.multiply(adjoint, graph.input(kept)));
        }
        Term none = graph.constant(0);
        return new LoopPasses(
                rows.compile(none, value, width),
                rows.compile(none, forward, width),
                rows.compile(none, backward, width),
                rows.count() * width);
    }

    private static List<Term> take(Iterator<Term> source, int count) {
        List<Term> taken = new ArrayList<>();
        while (taken.size() < count) {
            taken.add(source.next());
        }
        return taken;
    }
}
