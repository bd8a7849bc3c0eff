package dev.conjugo.internal.plugins.sif.program;

import dev.conjugo.internal.expression.graph.Graph;
import dev.conjugo.internal.expression.graph.Term;
import dev.conjugo.internal.plugins.sif.card.Deck;
import dev.conjugo.internal.plugins.sif.data.Entries;
import dev.conjugo.internal.plugins.sif.data.Family;
import dev.conjugo.internal.plugins.sif.data.Model;
import dev.conjugo.internal.plugins.sif.function.Routine;
import dev.conjugo.internal.plugins.sif.function.Routines;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Sorts the groups by {@link Shape}, so that each shape becomes one loop that computes its elements in place. An element
 * that is used twice, or by a long group, has its value stored instead, in a slot after x.
 */
public final class Assembler {
    /** Both keep the JIT's work small. */
    private static final int MOST_FUSED_TERMS = 8;

    private static final int MOST_SHAPES = 24;

    private final Model model;
    private final Graph graph = new Graph();
    private final Routines elementRoutines;
    private final Routines groupRoutines;
    private final Routine identity = Routine.identity(graph);
    private final Routine product;
    private final Map<Shape, Table> summands = new LinkedHashMap<>();
    private final Map<Routine, Table> stored = new LinkedHashMap<>();
    private final LongSums longSums = new LongSums();
    private final int[] uses;

    /** Of each element, or 0 while it has none. */
    private final int[] slots;

    private int slotCount;
    private double offset;

    private Assembler(Model model, Deck deck) {
        this.model = model;
        elementRoutines = new Routines(deck.elements(), false, graph);
        groupRoutines = new Routines(deck.groups(), true, graph);
        Term u = graph.input(new Object());
        Term v = graph.input(new Object());
        product = new Routine(graph, List.of(u, v), List.of(graph.multiply(u, v), v, u));
        uses = new int[model.elements.members.size()];
        slots = new int[uses.length];
        slotCount = model.variables.size();
        IntStream.range(0, model.weights.size()).forEach(entry -> uses[model.weights.column(entry)]++);
    }

    public static Program compile(Model model, Deck deck) {
        return new Assembler(model, deck).assemble();
    }

    private Program assemble() {
        for (int group = 0; group < model.groups.members.size(); group++) {
            if (model.groups.typeOf(group) == Family.UNTYPED) {
                addTermByTerm(group);
            } else {
                addWhole(group);
            }
        }
        addQuadratic();
        List<Layer> layers = new ArrayList<>();
        stored.forEach((element, table) -> layers.add(Shape.compileStored(element, table)));
        layers.add(longSums.compile());
        summands.forEach((shape, table) -> layers.add(shape.compile(table)));
        return new Program(layers, offset, slotCount, model.start(), model.fixed());
    }

    /** A group without a function is a sum, so each of its terms is a summand of f. */
    private void addTermByTerm(int group) {
        double factor = 1 / model.scales.get(group);
        offset -= factor * model.constants.get(group);
        model.groups.parametersOf(group, none -> {});
        for (int entry = model.linear.start(group); entry < model.linear.start(group + 1); entry++) {
            addOperand(
                    row(new Shape(identity, 1, List.of()), factor, 0),
                    model.linear.column(entry),
                    model.linear.value(entry));
        }
        for (int entry = model.weights.start(group); entry < model.weights.start(group + 1); entry++) {
            int element = model.weights.column(entry);
            if (uses[element] == 1) {
                addElement(row(new Shape(identity, 0, List.of(routineOf(element))), factor, 0), entry);
            } else {
                addOperand(
                        row(new Shape(identity, 1, List.of()), factor, 0), slotOf(element), model.weights.value(entry));
            }
        }
    }

    private void addWhole(int group) {
        Routine outer = groupRoutines.of(model.groups.types().get(model.groups.typeOf(group)));
        int from = model.weights.start(group);
        int to = model.weights.start(group + 1);
        int terms = model.linear.start(group + 1) - model.linear.start(group) + to - from;
        List<Routine> inPlace = new ArrayList<>();
        for (int entry = from; entry < to && terms <= MOST_FUSED_TERMS; entry++) {
            if (uses[model.weights.column(entry)] == 1) {
                inPlace.add(routineOf(model.weights.column(entry)));
            }
        }
        Shape shape = new Shape(outer, terms - inPlace.size(), inPlace);
        boolean fused = terms <= MOST_FUSED_TERMS && (summands.size() < MOST_SHAPES || summands.containsKey(shape));
        Table table = row(
                fused ? shape : new Shape(outer, 1, List.of()),
                1 / model.scales.get(group),
                model.constants.get(group));
        model.groups.parametersOf(group, table::addNumber);
        if (!fused) {
            addOperand(table, slotCount, 1);
            longSums.begin(slotCount++);
        }
        Operands operands = fused ? (position, coefficient) -> addOperand(table, position, coefficient) : longSums::add;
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
        Entries quadratic = model.quadratic;
        for (int entry = 0; entry < quadratic.size(); entry++) {
            Table table = row(new Shape(identity, 0, List.of(product)), 1, 0);
            table.addNumber(quadratic.value(entry) / (quadratic.row(entry) == quadratic.column(entry) ? 2 : 1));
            table.addPosition(quadratic.row(entry));
            table.addPosition(quadratic.column(entry));
        }
    }

    private Table row(Shape shape, double factor, double constant) {
        Table table = summands.computeIfAbsent(shape, key -> new Table());
        table.addRow();
        table.addNumber(factor);
        table.addNumber(constant);
        return table;
    }

    private static void addOperand(Table table, int position, double coefficient) {
        table.addPosition(position);
        table.addNumber(coefficient);
    }

    private void addElement(Table table, int entry) {
        table.addNumber(model.weights.value(entry));
        addBindings(table, model.weights.column(entry));
    }

    private void addBindings(Table table, int element) {
        model.elements.variablesOf(element, table::addPosition);
        model.elements.parametersOf(element, table::addNumber);
    }

    private int slotOf(int element) {
        if (slots[element] == 0) {
            slots[element] = slotCount++;
            Table table = stored.computeIfAbsent(routineOf(element), key -> new Table());
            table.addRow();
            addBindings(table, element);
            table.addPosition(slots[element]);
        }
        return slots[element];
    }

    private Routine routineOf(int element) {
        if (model.elements.typeOf(element) == Family.UNTYPED) {
            throw model.elements.members.error(element, "has no type");
        }
        return elementRoutines.of(model.elements.types().get(model.elements.typeOf(element)));
    }

    private interface Operands {
        void add(int position, double coefficient);
    }
}
