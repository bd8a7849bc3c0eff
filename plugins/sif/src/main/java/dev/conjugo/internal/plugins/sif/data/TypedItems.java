package dev.conjugo.internal.plugins.sif.data;

import dev.conjugo.internal.plugins.sif.card.SifException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;

/**
 * Either the elements or the groups of a problem: their names, their types, and the variables and numbers that each
 * binds to its type's formal variables and parameters.
 */
public final class TypedItems {
    public static final int UNTYPED = -1;

    public final Names members;

    private final String kind;
    private final SizeLimits limits;
    private final Names typeNames;
    private final List<Type> types = new ArrayList<>();
    private final ValuesWithDefault memberTypes = new ValuesWithDefault(UNTYPED);

    /** The names of all types' variables and parameters. They number the columns of the two matrices below. */
    private final Names formalNames;

    private final SparseMatrix variables;
    private final SparseMatrix parameters;

    TypedItems(String kind, SizeLimits limits) {
        this.kind = kind;
        this.limits = limits;
        members = new Names(kind, limits);
        typeNames = new Names(kind + " type", limits);
        formalNames = new Names("word", limits);
        variables = new SparseMatrix(limits);
        parameters = new SparseMatrix(limits);
    }

    Type declare(String name) {
        if (typeNames.add(name) == types.size()) {
            types.add(new Type(name, limits.line, new ArrayList<>(), new ArrayList<>(), new ArrayList<>()));
        }
        return types.get(typeNames.find(name));
    }

    void declareFormalName(String formalName) {
        formalNames.add(formalName);
    }

    void setType(int member, String type) {
        memberTypes.set(member, typeNames.find(type));
    }

    void setDefaultType(String type) {
        memberTypes.setDefault(typeNames.find(type));
    }

    void bindVariable(int member, String formalName, int variable) {
        variables.add(member, formalName(formalName), variable);
    }

    void bindParameter(int member, String formalName, double value) {
        parameters.add(member, formalName(formalName), value);
    }

    private int formalName(String formalName) {
        if (!formalNames.has(formalName)) {
            throw SifException.at(limits.line, "no " + kind + " type has a variable or parameter '" + formalName + "'");
        }
        return formalNames.find(formalName);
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
                boundValues(member, variables, types.get(typeOf(member)).variables(), "variable")) {
            into.accept((int) variable);
        }
    }

    public void parametersOf(int member, DoubleConsumer into) {
        List<String> wanted = typeOf(member) == UNTYPED
                ? List.of()
                : types.get(typeOf(member)).parameters();
        for (double value : boundValues(member, parameters, wanted, "parameter")) {
            into.accept(value);
        }
    }

    private double[] boundValues(int member, SparseMatrix table, List<String> wanted, String what) {
        double[] values = new double[wanted.size()];
        Arrays.fill(values, Double.NaN);
        for (int entry = table.start(member); entry < table.start(member + 1); entry++) {
            String formalName = formalNames.name(table.column(entry));
            int position = wanted.indexOf(formalName);
            if (position < 0) {
                throw members.error(member, "sets '" + formalName + "', but its type has no such " + what);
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
