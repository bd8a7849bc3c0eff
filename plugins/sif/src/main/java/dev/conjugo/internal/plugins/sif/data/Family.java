package dev.conjugo.internal.plugins.sif.data;

import dev.conjugo.internal.plugins.sif.card.SifException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;

/** The elements or the groups: their names and types, and what each binds its type's names to. */
public final class Family {
    public static final int UNTYPED = -1;

    public final Names members;

    private final String kind;
    private final Budget budget;
    private final Names typeNames;
    private final List<Type> types = new ArrayList<>();
    private final Column memberTypes = new Column(UNTYPED);

    /** The columns of the two tables. */
    private final Names words;

    private final Entries variables;
    private final Entries parameters;

    Family(String kind, Budget budget) {
        this.kind = kind;
        this.budget = budget;
        members = new Names(kind, budget);
        typeNames = new Names(kind + " type", budget);
        words = new Names("word", budget);
        variables = new Entries(budget);
        parameters = new Entries(budget);
    }

    Type declare(String name) {
        if (typeNames.add(name) == types.size()) {
            types.add(new Type(name, budget.line, new ArrayList<>(), new ArrayList<>(), new ArrayList<>()));
        }
        return types.get(typeNames.find(name));
    }

    void declareWord(String word) {
        words.add(word);
    }

    void setType(int member, String type) {
        memberTypes.set(member, typeNames.find(type));
    }

    void setDefaultType(String type) {
        memberTypes.setDefault(typeNames.find(type));
    }

    void bindVariable(int member, String word, int variable) {
        variables.add(member, word(word), variable);
    }

    void bindParameter(int member, String word, double value) {
        parameters.add(member, word(word), value);
    }

    private int word(String word) {
        if (!words.has(word)) {
            throw SifException.at(budget.line, "no " + kind + " type has a variable or parameter '" + word + "'");
        }
        return words.find(word);
    }

    void finish() {
        variables.sort(members.size());
        parameters.sort(members.size());
    }

    public List<Type> types() {
        return types;
    }

    /** A position in {@link #types}, or {@link #UNTYPED}. */
    public int typeOf(int member) {
        return (int) memberTypes.get(member);
    }

    /** The problem's variables, in the order of its type's. */
    public void variablesOf(int member, IntConsumer into) {
        for (double variable :
                bound(member, variables, types.get(typeOf(member)).variables(), "variable")) {
            into.accept((int) variable);
        }
    }

    public void parametersOf(int member, DoubleConsumer into) {
        List<String> wanted = typeOf(member) == UNTYPED
                ? List.of()
                : types.get(typeOf(member)).parameters();
        for (double value : bound(member, parameters, wanted, "parameter")) {
            into.accept(value);
        }
    }

    private double[] bound(int member, Entries table, List<String> wanted, String what) {
        double[] values = new double[wanted.size()];
        Arrays.fill(values, Double.NaN);
        for (int entry = table.start(member); entry < table.start(member + 1); entry++) {
            String word = words.name(table.column(entry));
            int position = wanted.indexOf(word);
            if (position < 0) {
                throw members.error(member, "sets '" + word + "', which is no " + what + " of its type");
            }
            values[position] = table.value(entry);
        }
        for (int position = 0; position < values.length; position++) {
            if (Double.isNaN(values[position])) {
                throw members.error(member, "does not set its " + what + " '" + wanted.get(position) + "'");
            }
        }
        return values;
    }
}
