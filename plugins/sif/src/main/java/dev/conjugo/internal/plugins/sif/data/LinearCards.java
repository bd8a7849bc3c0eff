package dev.conjugo.internal.plugins.sif.data;

import dev.conjugo.internal.plugins.sif.card.SifException;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.function.IntSupplier;
import java.util.function.Supplier;

/** Reads the sections that SIF inherits from the MPS format, and the start point and the quadratic term. */
record LinearCards(Model model) {
    private static final String SCALE = "'SCALE'";
    private static final Set<String> INTEGER = Set.of("'INTEGER'", "'ZERO-ONE'", "'MARKER'");

    /** The codes of array cards, as those of plain ones. */
    private static final Map<String, String> BOUND_CODES =
            Map.of("L", "LO", "U", "UP", "X", "FX", "R", "FR", "M", "MI", "P", "PL");

    Runnable variable(Fields fields) {
        if (!fields.code().isEmpty()) {
            throw fields.unknownCode("VARIABLES");
        }
        if (marksInteger(fields.card.field(3))) {
            throw new SifException(
                    fields.card.line(),
                    SifException.Reason.INTEGER_VARIABLES,
                    "the variable '" + fields.card.field(2) + "' is marked " + fields.card.field(3)
                            + ", and integer variables are not supported");
        }
        Supplier<String> name = fields.name(2, "a variable");
        return fields.pairsOf(() -> model.variables.add(name.get()), 0, variable -> (group, value) -> {
            // A variable's scale is advice to a solver, and leaves the function alone.
            if (!group.equals(SCALE)) {
                model.linear.add(model.groups.members.find(group), variable, value);
            }
        });
    }

    /** Some files leave out the quotes. The word is then a mark unless a group has that name. */
    private boolean marksInteger(String word) {
        return INTEGER.contains(word) || (INTEGER.contains("'" + word + "'") && !model.groups.members.has(word));
    }

    Runnable group(Fields fields) {
        if (!fields.code().matches("D?[NEGL]")) {
            throw fields.unknownCode("GROUPS");
        }
        boolean combines = fields.code().startsWith("D");
        Supplier<String> name = fields.name(2, "a group");
        IntSupplier group = fields.code().endsWith("N")
                ? () -> model.groups.members.add(name.get())
                : () -> existingGroupOrRefuse(name.get(), fields);
        return fields.pairsOf(group, 0, number -> (other, value) -> {
            if (other.equals(SCALE)) {
                if (value == 0) {
                    throw fields.card.error("a group's scale divides it, so it cannot be 0");
                }
                model.scales.set(number, value);
            } else if (combines) {
                model.combinations.add(number, model.groups.members.find(other), value);
            } else {
                model.linear.add(number, model.variables.find(other), value);
            }
        });
    }

    /** A group's first card decides its kind. */
    private int existingGroupOrRefuse(String name, Fields fields) {
        if (!model.groups.members.has(name)) {
            throw new SifException(
                    fields.card.line(),
                    SifException.Reason.CONSTRAINTS,
                    "the group '" + name + "' is " + (fields.code().endsWith("E") ? "an equality" : "an inequality")
                            + " constraint, and constraints are not supported");
        }
        return model.groups.members.find(name);
    }

    Runnable constant(Fields fields) {
        // Files often repeat the group's kind here.
        if (!fields.code().matches("[NEGL]?")) {
            throw fields.unknownCode("CONSTANTS");
        }
        return fields.pairs(0, (group, value) -> set(model.constants, model.groups.members, group, value));
    }

    Runnable start(Fields fields) {
        if (!fields.code().matches("[VM]?")) {
            throw fields.unknownCode("START POINT");
        }
        return fields.code().equals("M")
                ? () -> {}
                : fields.pairs(0, (name, value) -> {
                    boolean isMultiplier =
                            fields.code().isEmpty() && !model.variables.has(name) && model.groups.members.has(name);
                    if (!isMultiplier) {
                        set(model.starts, model.variables, name, value);
                    }
                });
    }

    Runnable quadratic(Fields fields) {
        if (!fields.code().isEmpty()) {
            throw fields.unknownCode("QUADRATIC");
        }
        Supplier<String> name = fields.name(2, "a variable");
        return fields.pairsOf(
                () -> model.variables.find(name.get()),
                0,
                row -> (other, value) -> model.quadratic.add(row, model.variables.find(other), value));
    }

    Runnable bound(Fields fields) {
        String code =
                fields.card.code().equals(fields.code()) ? fields.code() : BOUND_CODES.getOrDefault(fields.code(), "");
        if (!BOUND_CODES.containsValue(code)) {
            throw fields.unknownCode("BOUNDS");
        }
        Supplier<String> name = fields.name(3, "a variable");
        DoubleSupplier value = Set.of("LO", "UP", "FX").contains(code) ? fields.number(0) : () -> 0;
        return () -> {
            bound(code, name.get(), value.getAsDouble());
            set(model.boundLines, model.variables, name.get(), fields.card.line());
        };
    }

    private void bound(String code, String name, double value) {
        // A rule of MPS: while the default bounds are 0 and +∞, a first card MI or UP 0 gives the bounds −∞ and 0.
        boolean nonPositive = model.lower.defaultValue() == 0
                && model.upper.defaultValue() == Double.POSITIVE_INFINITY
                && !name.equalsIgnoreCase(Fields.DEFAULT)
                && model.boundLines.get(model.variables.find(name)) == model.boundLines.defaultValue()
                && (code.equals("MI") || (code.equals("UP") && value == 0));
        if (code.equals("LO") || code.equals("FX")) {
            set(model.lower, model.variables, name, value);
        } else if (code.equals("FR") || code.equals("MI") || nonPositive) {
            set(model.lower, model.variables, name, Double.NEGATIVE_INFINITY);
        }
        if (code.equals("UP") || code.equals("FX") || nonPositive) {
            set(model.upper, model.variables, name, value);
        } else if (code.equals("FR") || code.equals("PL")) {
            set(model.upper, model.variables, name, Double.POSITIVE_INFINITY);
        }
    }

    private static void set(ValuesWithDefault column, Names names, String name, double value) {
        if (name.equalsIgnoreCase(Fields.DEFAULT)) {
            column.setDefault(value);
        } else {
            column.set(names.find(name), value);
        }
    }
}
