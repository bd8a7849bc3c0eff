package dev.conjugo.internal.plugins.sif.data;

import dev.conjugo.internal.plugins.sif.card.Card;
import dev.conjugo.internal.plugins.sif.card.SifException;
import dev.conjugo.internal.plugins.sif.card.Warnings;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The integer and the real parameters, which are two sets of names, and the cards that assign them. */
final class Parameters {
    private static final Pattern ASSIGNMENT = Pattern.compile("I[ERASMD=+*/-]|[RA][EIASMDF=+*/(-]");
    private static final Pattern ARRAY_NAME = Pattern.compile("([^(]*)\\(([^()]*)\\)(.*)");
    private static final Map<String, DoubleUnaryOperator> FUNCTIONS = new TreeMap<>(Map.ofEntries(
            function("ABS", Math::abs),
            function("SQRT", Math::sqrt),
            function("EXP", Math::exp),
            function("LOG", Math::log),
            function("LOG10", Math::log10),
            function("SIN", Math::sin),
            function("COS", Math::cos),
            function("TAN", Math::tan),
            function("ARCSIN", Math::asin),
            function("ARCCOS", Math::acos),
            function("ARCTAN", Math::atan),
            function("HYPSIN", Math::sinh),
            function("HYPCOS", Math::cosh),
            function("HYPTAN", Math::tanh)));

    /**
     * One parameter's value. A card looks its cells up once, so that a loop need not. Integers are exact as doubles.
     */
    final class Cell implements DoubleSupplier {
        private final String name;
        private final boolean isInteger;
        private double value = Double.NaN;

        Cell(String name, boolean isInteger) {
            this.name = name;
            this.isInteger = isInteger;
        }

        @Override
        public double getAsDouble() {
            if (Double.isNaN(value)) {
                throw SifException.at(
                        limits.line,
                        "the " + (isInteger ? "integer" : "real") + " parameter '" + name + "' has no value yet");
            }
            return value;
        }

        /** An integer is truncated towards zero. */
        void set(double result) {
            if (!(Math.abs(result) <= (isInteger ? Integer.MAX_VALUE : Double.MAX_VALUE))) {
                throw SifException.at(limits.line, "the parameter '" + name + "' would be " + result);
            }
            value = isInteger ? (int) result : result;
        }
    }

    private final Map<String, Cell> integers = new HashMap<>();
    private final Map<String, Cell> reals = new HashMap<>();
    private final Map<String, Double> overrides;
    private final SizeLimits limits;
    private final Warnings warnings;

    Parameters(Map<String, Double> overrides, SizeLimits limits, Warnings warnings) {
        this.overrides = overrides;
        this.limits = limits;
        this.warnings = warnings;
    }

    private static Map.Entry<String, DoubleUnaryOperator> function(String name, DoubleUnaryOperator function) {
        return Map.entry(name, function);
    }

    static boolean assigns(Card card) {
        return ASSIGNMENT.matcher(card.code()).matches();
    }

    /** A name made of digits is that number until it is assigned. */
    Cell integer(String name) {
        return integers.computeIfAbsent(name, key -> {
            Cell cell = new Cell(name, true);
            cell.value = name.matches("-?\\d{1,9}") ? Integer.parseInt(name) : Double.NaN;
            return cell;
        });
    }

    Cell integer(Card card, int field) {
        return integer(card.name(field, "an integer parameter"));
    }

    DoubleSupplier real(Card card, int field, boolean mayBeArray) {
        Supplier<Cell> cell = realCell(card, field, mayBeArray);
        return () -> cell.get().getAsDouble();
    }

    /** X(I,J) stands for X3,4 while I is 3 and J is 4. As in SIFDecode, the name ends at its closing bracket. */
    Supplier<String> expanded(Card card, String name) {
        Matcher parts = ARRAY_NAME.matcher(name);
        if (!parts.matches()) {
            if (name.contains("(")) {
                throw card.error("the array name '" + name + "' lacks its ')'. A name has at most 10 characters");
            }
            return () -> name;
        }
        String stem = parts.group(1);
        String ending = parts.group(3).strip();
        String dropped = "'" + ending + "' follows the ')' of the array name '" + name + "', and is ignored";
        Cell[] indices = Pattern.compile(",")
                .splitAsStream(parts.group(2))
                .map(String::strip)
                .filter(index -> !index.isEmpty())
                .map(this::integer)
                .toArray(Cell[]::new);
        return () -> {
            if (!ending.isEmpty()) {
                warnings.add(Warnings.Kind.TEXT_AFTER_ARRAY_NAME, card, dropped);
            }
            StringBuilder text = new StringBuilder(stem);
            for (int i = 0; i < indices.length; i++) {
                text.append(i == 0 ? "" : ",").append((int) indices[i].getAsDouble());
            }
            return text.toString();
        };
    }

    Runnable assignment(Card card) {
        boolean isInteger = card.code().charAt(0) == 'I';
        boolean array = card.code().charAt(0) == 'A';
        DoubleSupplier result = result(card, field -> isInteger ? integer(card, field) : real(card, field, array));
        if (isInteger) {
            Cell target = integer(card, 2);
            return () -> target.set(result.getAsDouble());
        }
        Supplier<Cell> target = realCell(card, 2, array);
        return () -> target.get().set(result.getAsDouble());
    }

    private DoubleSupplier result(Card card, IntFunction<DoubleSupplier> operand) {
        char operation = card.code().charAt(1);
        return switch (operation) {
            case 'E' -> {
                DoubleSupplier written = literal(card);
                Double override = overrides.get(card.field(2));
                yield override == null ? written : () -> override;
            }
            case 'R' -> real(card, 3, false);
            case 'I' -> integer(card, 3);
            case '=' -> operand.apply(3);
            case 'F' -> call(card, literal(card));
            case '(' -> call(card, operand.apply(5));
            case 'A', 'S', 'M', 'D' ->
                arithmetic("+-*/".charAt("ASMD".indexOf(operation)), literal(card), operand.apply(3));
            default -> arithmetic(operation, operand.apply(3), operand.apply(5));
        };
    }

    private static DoubleSupplier literal(Card card) {
        double value = card.number(4, 0);
        double taken = card.code().charAt(0) == 'I' ? (double) (long) value : value;
        return () -> taken;
    }

    private static DoubleSupplier arithmetic(char operation, DoubleSupplier a, DoubleSupplier b) {
        return switch (operation) {
            case '+' -> () -> a.getAsDouble() + b.getAsDouble();
            case '-' -> () -> a.getAsDouble() - b.getAsDouble();
            case '*' -> () -> a.getAsDouble() * b.getAsDouble();
            default -> () -> a.getAsDouble() / b.getAsDouble();
        };
    }

    private static DoubleSupplier call(Card card, DoubleSupplier argument) {
        DoubleUnaryOperator function = FUNCTIONS.get(card.field(3).toUpperCase(Locale.ROOT));
        if (function == null) {
            throw card.error("'" + card.field(3) + "' is not a function of parameters. Use one of "
                    + String.join(", ", FUNCTIONS.keySet()));
        }
        return () -> function.applyAsDouble(argument.getAsDouble());
    }

    private Supplier<Cell> realCell(Card card, int field, boolean mayBeArray) {
        String written = card.name(field, "a real parameter");
        if (!mayBeArray || !ARRAY_NAME.matcher(written).matches()) {
            Cell cell = realCell(written);
            return () -> cell;
        }
        Supplier<String> name = expanded(card, written);
        // A scalar such as SIN(X) only looks like an array's entry.
        Cell scalar = realCell(written);
        return () -> Double.isNaN(scalar.value) ? realCell(name.get()) : scalar;
    }

    private Cell realCell(String name) {
        return reals.computeIfAbsent(name, key -> {
            limits.countName();
            return new Cell(name, false);
        });
    }
}
