package dev.conjugo.internal.plugins.sif.data;

import dev.conjugo.internal.plugins.sif.card.Card;
import dev.conjugo.internal.plugins.sif.card.SifException;
import dev.conjugo.internal.plugins.sif.card.Warnings;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** What the data part says: f = Σ group(Σ weight·element + a·x − constant)/scale + ½ xᵀHx. */
public final class Model {
    /** SIF's infinity. */
    private static final double NO_BOUND = 1e20;

    public final Names variables;
    public final TypedItems groups;
    public final TypedItems elements;

    /** By group and variable. */
    public final SparseMatrix linear;

    /** By group and element. */
    public final SparseMatrix weights;

    /** One triangle of H. */
    public final SparseMatrix quadratic;

    public final ValuesWithDefault constants = new ValuesWithDefault(0);
    public final ValuesWithDefault scales = new ValuesWithDefault(1);

    /** By group and an earlier group, of whose linear part it takes a multiple. */
    final SparseMatrix combinations;

    final ValuesWithDefault starts = new ValuesWithDefault(0);
    final ValuesWithDefault lower = new ValuesWithDefault(0);
    final ValuesWithDefault upper = new ValuesWithDefault(Double.POSITIVE_INFINITY);

    /** The card that last bounded each variable, or 0. */
    final ValuesWithDefault boundLines = new ValuesWithDefault(0);

    Model(SizeLimits limits) {
        variables = new Names("variable", limits);
        groups = new TypedItems("group", limits);
        elements = new TypedItems("element", limits);
        linear = new SparseMatrix(limits);
        weights = new SparseMatrix(limits);
        quadratic = new SparseMatrix(limits);
        combinations = new SparseMatrix(limits);
    }

    /** Runs a data part, with these values for its parameters. */
    public static Model read(List<Card> cards, Map<String, Double> overrides, SizeLimits limits, Warnings warnings) {
        Model model = new Model(limits);
        new DataInterpreter(model, new Parameters(overrides, limits, warnings), limits, warnings).run(cards);
        model.finish();
        return model;
    }

    /** The variables whose two bounds are equal. */
    public int[] fixed() {
        return IntStream.range(0, variables.size()).filter(this::isFixed).toArray();
    }

    public double[] start() {
        return IntStream.range(0, variables.size())
                .mapToDouble(i -> isFixed(i) ? lower.get(i) : starts.get(i))
                .toArray();
    }

    /** Whether a variable that is not fixed has a finite bound. */
    public boolean hasBounds() {
        return IntStream.range(0, variables.size())
                .anyMatch(i -> !isFixed(i) && (Double.isFinite(lowerBound(i)) || Double.isFinite(upperBound(i))));
    }

    public double[] lowerBounds() {
        return IntStream.range(0, variables.size())
                .mapToDouble(this::lowerBound)
                .toArray();
    }

    public double[] upperBounds() {
        return IntStream.range(0, variables.size())
                .mapToDouble(this::upperBound)
                .toArray();
    }

    /** Refuses the first variable whose bounds leave it no value. */
    public void checkBounds() {
        for (int i = 0; i < variables.size(); i++) {
            if (lowerBound(i) > upperBound(i) || lowerBound(i) >= NO_BOUND || upperBound(i) <= -NO_BOUND) {
                int line = (int) boundLines.get(i);
                throw SifException.at(
                        line > 0 ? line : variables.line(i),
                        "the variable '" + variables.name(i) + "' has the lower bound " + lower.get(i)
                                + " and the upper bound " + upper.get(i) + ", which leave it no value"
                                + (lower.get(i) == 0 ? ". A variable is at least 0 unless a card says otherwise" : ""));
            }
        }
    }

    private double lowerBound(int variable) {
        return lower.get(variable) > -NO_BOUND ? lower.get(variable) : Double.NEGATIVE_INFINITY;
    }

    private double upperBound(int variable) {
        return upper.get(variable) < NO_BOUND ? upper.get(variable) : Double.POSITIVE_INFINITY;
    }

    private boolean isFixed(int variable) {
        return lower.get(variable) == upper.get(variable) && Math.abs(lower.get(variable)) < NO_BOUND;
    }

    private void finish() {
        int groupCount = groups.members.size();
        if (variables.size() == 0 || groupCount + quadratic.size() == 0) {
            throw SifException.at(0, variables.size() == 0 ? "has no variables" : "has no objective");
        }
        linear.sort(groupCount);
        if (combinations.size() > 0) {
            combine(groupCount);
        }
        weights.sort(groupCount);
        groups.finish();
        elements.finish();
    }

    private void combine(int groupCount) {
        Map<Integer, Map<Integer, Double>> inherited = new TreeMap<>();
        for (int entry = 0; entry < combinations.size(); entry++) {
            int source = combinations.column(entry);
            double factor = combinations.value(entry);
            Map<Integer, Double> terms = new TreeMap<>(inherited.getOrDefault(source, Map.of()));
            for (int each = linear.start(source); each < linear.start(source + 1); each++) {
                terms.merge(linear.column(each), linear.value(each), Double::sum);
            }
            int group = combinations.row(entry);
            Map<Integer, Double> sum = inherited.computeIfAbsent(group, key -> new TreeMap<>());
            terms.forEach((variable, coefficient) -> {
                sum.merge(variable, factor * coefficient, Double::sum);
                // This is appended after the sorted entries, so the loop above does not read it again.
                linear.add(group, variable, factor * coefficient);
            });
        }
        linear.sort(groupCount);
    }
}
