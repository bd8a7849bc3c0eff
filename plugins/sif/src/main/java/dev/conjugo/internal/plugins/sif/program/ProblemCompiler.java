package dev.conjugo.internal.plugins.sif.program;

import dev.conjugo.internal.expression.graph.Graph;
import dev.conjugo.internal.expression.graph.Term;
import dev.conjugo.internal.plugins.sif.card.Deck;
import dev.conjugo.internal.plugins.sif.data.Model;
import dev.conjugo.internal.plugins.sif.data.SparseMatrix;
import dev.conjugo.internal.plugins.sif.data.TypedItems;
import dev.conjugo.internal.plugins.sif.function.FunctionPart;
import dev.conjugo.internal.plugins.sif.function.SifFunction;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Sorts the groups by {@link GroupShape}, so that each shape becomes one loop that computes its elements in place. An element
 * that is used twice, or by a long group, has its value stored instead, in a slot after x.
 */
public final class ProblemCompiler {
    /** These two limits keep the JIT's work small. */
    private static final int MAX_FUSED_TERMS = 8;

    private static final int MAX_SHAPES = 24;

    private final Model model;
    private final Graph graph = new Graph();
    private final FunctionPart elementFunctions;
    private final FunctionPart groupFunctions;
    private final SifFunction identity = SifFunction.identity(graph);
    private final SifFunction product;
    private final Map<GroupShape, RowsBuilder> summands = new LinkedHashMap<>();
    private final Map<SifFunction, RowsBuilder> stored = new LinkedHashMap<>();
    private final LongGroupSums longGroupSums = new LongGroupSums();
    private final int[] uses;

    /** The slot that stores each element's value, or 0 if it has none. */
    private final int[] slots;

    private int slotCount;
    private double offset;

    private ProblemCompiler(Model model, Deck deck) {
        this.model = model;
        elementFunctions = new FunctionPart(deck.elements(), false, graph);
        groupFunctions = new FunctionPart(deck.groups(), true, graph);
        Term u = graph.input(new Object());
        Term v = graph.input(new Object());
        product = new SifFunction(graph, List.of(u, v), List.of(graph.multiply(u, v), v, u));
        uses = new int[model.elements.members.size()];
        slots = new int[uses.length];
        slotCount = model.variables.size();
        IntStream.range(0, model.weights.size()).forEach(entry -> uses[model.weights.column(entry)]++);
    }

    public static CompiledProblem compile(Model model, Deck deck) {
        return new ProblemCompiler(model, deck).assemble();
    }

    private CompiledProblem assemble() {
        for (int group = 0; group < model.groups.members.size(); group++) {
            if (model.groups.typeOf(group) == TypedItems.UNTYPED) {
                addTermByTerm(group);
            } else {
                addWhole(group);
            }
        }
        addQuadratic();
        List<LoopPasses> loops = new ArrayList<>();
        stored.forEach((element, table) -> loops.add(GroupShape.compileStored(element, table)));
        loops.add(longGroupSums.compile());
        summands.forEach((shape, table) -> loops.add(shape.compile(table)));
        return new CompiledProblem(loops, offset, slotCount, model.start(), model.fixed());
    }

    /** A group without a function is a sum, so each of its terms is a summand of f. */
    private void addTermByTerm(int group) {
        double factor = 1 / model.scales.get(group);
        offset -= factor * model.constants.get(group);
        model.groups.parametersOf(group, none -> {});
        for (int entry = model.linear.start(group); entry < model.linear.start(group + 1); entry++) {
            addOperand(
                    row(new GroupShape(identity, 1, List.of()), factor, 0),
                    model.linear.column(entry),
                    model.linear.value(entry));
        }
        for (int entry = model.weights.start(group); entry < model.weights.start(group + 1); entry++) {
            int element = model.weights.column(entry);
            if (uses[element] == 1) {
                addElement(row(new GroupShape(identity, 0, List.of(functionOf(element))), factor, 0), entry);
            } else {
                addOperand(
                        row(new GroupShape(identity, 1, List.of()), factor, 0),
                        slotOf(element),
                        model.weights.value(entry));
            }
        }
    }

    private void addWhole(int group) {
        SifFunction outer = groupFunctions.of(model.groups.types().get(model.groups.typeOf(group)));
        int from = model.weights.start(group);
        int to = model.weights.start(group + 1);
        int terms = model.linear.start(group + 1) - model.linear.start(group) + to - from;
        List<SifFunction> inPlace = new ArrayList<>();
        for (int entry = from; entry < to && terms <= MAX_FUSED_TERMS; entry++) {
            if (uses[model.weights.column(entry)] == 1) {
                inPlace.add(functionOf(model.weights.column(entry)));
            }
        }
        GroupShape shape = new GroupShape(outer, terms - inPlace.size(), inPlace);
        boolean fused = terms <= MAX_FUSED_TERMS && (summands.size() < MAX_SHAPES || summands.containsKey(shape));
        RowsBuilder table = row(
                fused ? shape : new GroupShape(outer, 1, List.of()),
                1 / model.scales.get(group),
                model.constants.get(group));
        model.groups.parametersOf(group, table::addNumber);
        if (!fused) {
            addOperand(table, slotCount, 1);
            longGroupSums.begin(slotCount++);
        }
        Operands operands =
                fused ? (position, coefficient) -> addOperand(table, position, coefficient) : longGroupSums::add;
        for (int entry = model.linear.start(group); entry < model.linear.start(group + 1); entry++) {
            operands.add(model.linear.column(entry), model.linear.value(entry));
        }
        for (int entry = from; entry < to; entry++) {
            if (!fused || uses[model.weights.column(entry)] > 1) {
                operands.add(slotOf(model.weights.column(entry)), model.weights.value(entry));
            }
        }
        for (int entry = from; entry < to && fused; entry++) {
            if (uses[model.weights.column(entry)] == 1) {
                addElement(table, entry);
            }
        }
    }

    private void addQuadratic() {
        SparseMatrix quadratic = model.quadratic;
        for (int entry = 0; entry < quadratic.size(); entry++) {
            RowsBuilder table = row(new GroupShape(identity, 0, List.of(product)), 1, 0);
            table.addNumber(quadratic.value(entry) / (quadratic.row(entry) == quadratic.column(entry) ? 2 : 1));
            table.addPosition(quadratic.row(entry));
            table.addPosition(quadratic.column(entry));
        }
    }

    private RowsBuilder row(GroupShape shape, double factor, double constant) {
        RowsBuilder table = summands.computeIfAbsent(shape, key -> new RowsBuilder());
        table.addRow();
        table.addNumber(factor);
        table.addNumber(constant);
        return table;
    }

    private static void addOperand(RowsBuilder table, int position, double coefficient) {
        table.addPosition(position);
        table.addNumber(coefficient);
    }

    private void addElement(RowsBuilder table, int entry) {
        table.addNumber(model.weights.value(entry));
        addBindings(table, model.weights.column(entry));
    }

    private void addBindings(RowsBuilder table, int element) {
        model.elements.variablesOf(element, table::addPosition);
        model.elements.parametersOf(element, table::addNumber);
    }

    private int slotOf(int element) {
        if (slots[element] == 0) {
            slots[element] = slotCount++;
            RowsBuilder table = stored.computeIfAbsent(functionOf(element), key -> new RowsBuilder());
            table.addRow();
            addBindings(table, element);
            table.addPosition(slots[element]);
        }
        return slots[element];
    }

    private SifFunction functionOf(int element) {
        if (model.elements.typeOf(element) == TypedItems.UNTYPED) {
            throw model.elements.members.error(element, "has no type");
        }
        return elementFunctions.of(model.elements.types().get(model.elements.typeOf(element)));
    }

    private interface Operands {
        void add(int position, double coefficient);
    }
}
