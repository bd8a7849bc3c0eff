package dev.conjugo.internal.plugins.sif.program;

import dev.conjugo.internal.expression.compile.RowLoop;
import dev.conjugo.internal.expression.compile.RowLoopCompiler;
import dev.conjugo.internal.expression.compile.RowLoopCompiler.Array;
import dev.conjugo.internal.expression.compile.RowLoopCompiler.Cell;
import dev.conjugo.internal.expression.graph.Graph;
import dev.conjugo.internal.expression.graph.Term;
import dev.conjugo.internal.plugins.sif.card.SifException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A finished table, and the terms that stand for its columns. */
final class Rows {
    private final Graph graph;
    private final int count;
    private final int[] positions;
    private final double[] numbers;
    private final List<Term> numberTerms = new ArrayList<>();

    /** A column that is the same in every row becomes a constant of the code. */
    Rows(Graph graph, int count, int[] positions, double[] allNumbers) {
        this.graph = graph;
        this.count = count;
        this.positions = positions;
        int width = allNumbers.length / count;
        int[] varying = IntStream.range(0, width)
                .filter(column -> varies(allNumbers, width, column))
                .toArray();
        for (int column = 0; column < width; column++) {
            int kept = Arrays.binarySearch(varying, column);
            numberTerms.add(kept < 0 ? graph.constant(allNumbers[column]) : graph.input(new Cell(Array.NUMBERS, kept)));
        }
        numbers = new double[count * varying.length];
        Arrays.setAll(numbers, i -> allNumbers[i / varying.length * width + varying[i % varying.length]]);
    }

    private static boolean varies(double[] table, int width, int column) {
        for (int i = column; i < table.length; i += width) {
            if (table[i] != table[column]) {
                return true;
            }
        }
        return false;
    }

    int count() {
        return count;
    }

    /** One for each column of numbers. */
    List<Term> numbers() {
        return numberTerms;
    }

    /** One for each column of positions. */
    List<Term> operands() {
        return IntStream.range(0, positions.length / count)
                .mapToObj(column -> graph.input(new Cell(Array.VALUES, column)))
                .toList();
    }

    private Set<Integer> commonColumns() {
        int width = positions.length / count;
        return IntStream.range(0, width)
                .filter(column ->
                        IntStream.range(1, count).allMatch(row -> positions[row * width + column] == positions[column]))
                .boxed()
                .collect(Collectors.toSet());
    }

    Pass compile(Term total, Map<Cell, Term> outputs, int partials) {
        RowLoop batch = RowLoopCompiler.compile(
                graph,
                new RowLoopCompiler.Widths(positions.length / count, numbers.length / count, partials, commonColumns()),
                total,
                outputs,
                () -> SifException.at(0, "a function compiles to more than the JVM's limit of 64 KB"));
        return (values, adjoints, scratch) -> batch.run(count, positions, numbers, values, adjoints, scratch);
    }
}
