package dev.conjugo.internal.plugins.sif.function;

import dev.conjugo.internal.expression.graph.Builtin;
import dev.conjugo.internal.expression.graph.Graph;
import dev.conjugo.internal.expression.graph.Term;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The numeric intrinsic functions of Fortran 77, under their generic and specific names. */
record Intrinsics(Graph graph) {
    private static final Pattern SMOOTH =
            Pattern.compile("D?(SQRT|EXP|LOG|LOG10|A?(?:SIN|COS|TAN)H?|ATAN2)|A(LOG|LOG10)");

    /** Empty if no intrinsic has that name and so many arguments. */
    Optional<FortranValue> call(String name, List<FortranValue> arguments) {
        Term[] terms = arguments.stream().map(FortranValue::term).toArray(Term[]::new);
        Matcher smooth = SMOOTH.matcher(name);
        if (smooth.matches()) {
            Builtin function = Builtin.valueOf(Objects.requireNonNullElse(smooth.group(1), smooth.group(2)));
            return function.arity() == terms.length
                    ? Optional.of(FortranValue.real(graph.call(function, terms)))
                    : Optional.empty();
        }
        if (name.matches("[AD]?(MAX|MIN)[01]?") && terms.length >= 2) {
            Builtin function = name.contains("MAX") ? Builtin.MAX : Builtin.MIN;
            Term extreme = Stream.of(terms)
                    .reduce((a, b) -> graph.call(function, a, b))
                    .orElseThrow();
            return Optional.of(
                    name.matches("M..1")
                            ? integer(truncated(extreme))
                            : name.startsWith("M")
                                    ? FortranValue.withKindOf(arguments, extreme)
                                    : FortranValue.real(extreme));
        }
        return Optional.ofNullable(
                terms.length == 1
                        ? ofOne(name, arguments, terms[0])
                        : terms.length == 2 ? ofTwo(name, arguments, terms[0], terms[1]) : null);
    }

    /** Towards zero. */
    Term truncated(Term a) {
        return graph.select(isNegative(a), graph.call(Builtin.CEIL, a), graph.call(Builtin.FLOOR, a));
    }

    private @Nullable FortranValue ofOne(String name, List<FortranValue> arguments, Term a) {
        return switch (name) {
            case "ABS", "DABS", "IABS" -> FortranValue.withKindOf(arguments, graph.call(Builtin.ABS, a));
            case "REAL", "FLOAT", "SNGL", "DBLE", "DFLOAT" -> FortranValue.real(a);
            case "INT", "IFIX", "IDINT" -> integer(truncated(a));
            case "AINT", "DINT" -> FortranValue.real(truncated(a));
            case "NINT", "IDNINT" -> integer(nearest(a));
            case "ANINT", "DNINT" -> FortranValue.real(nearest(a));
            default -> null;
        };
    }

    private @Nullable FortranValue ofTwo(String name, List<FortranValue> arguments, Term a, Term b) {
        return switch (name) {
            case "MOD", "AMOD", "DMOD" ->
                FortranValue.withKindOf(arguments, graph.subtract(a, graph.multiply(truncated(graph.divide(a, b)), b)));
            case "SIGN", "ISIGN", "DSIGN" ->
                FortranValue.withKindOf(arguments, withSign(graph.call(Builtin.ABS, a), b));
            case "DIM", "IDIM", "DDIM" ->
                FortranValue.withKindOf(arguments, graph.call(Builtin.MAX, graph.subtract(a, b), graph.constant(0)));
            case "DPROD" -> FortranValue.real(graph.multiply(a, b));
            default -> null;
        };
    }

    private Term nearest(Term a) {
        return truncated(graph.add(a, withSign(graph.constant(0.5), a)));
    }

    private Term withSign(Term size, Term source) {
        return graph.select(isNegative(source), graph.negate(size), size);
    }

    private Term isNegative(Term a) {
        return graph.call(Builtin.LESS, a, graph.constant(0));
    }

    private static FortranValue integer(Term term) {
        return new FortranValue(FortranValue.Kind.INTEGER, term);
    }
}
