package dev.conjugo.internal.expression.graph;

import java.util.Locale;

/** The functions of the graph. Each is the static method of its name, in its {@link #owner}. */
public enum Builtin {
    ABS(1),
    ACOS(1),
    ASIN(1),
    ATAN(1),
    ATAN2(2),
    CEIL(1),
    COS(1),
    COSH(1),
    EXP(1),
    EXPM1(1),
    FLOOR(1),
    HYPOT(2),
    LOG(1),
    LOG10(1),
    LOG1P(1),
    MAX(2),
    MIN(2),
    POW(2),
    SIGNUM(1),
    SIN(1),
    SINH(1),
    SQRT(1),
    TAN(1),
    TANH(1),
    ACOSH(1),
    ASINH(1),
    ATANH(1),
    LOG2(1),
    /** exp(−|a|), as the second operand of the next two. Their derivatives in the first are complete without it. */
    DECAY(1),
    SIGMOID(2),
    SOFTPLUS(2),
    LGAMMA(1),
    DIGAMMA(1),
    ERF(1),
    ERFC(1),
    LESS(2),
    ATMOST(2),
    EQUAL(2),
    SELECT(3),
    // The rest occur only in a careful form.
    WITH_ORDER(2),
    ORDER_OF_SUM(5),
    ORDER_OF_PRODUCT(5),
    ORDER_OF_QUOTIENT(5),
    ORDER_OF_POWER(5),
    ORDER_OF_LOG(2),
    ORDER_OF_LOOP(2),
    WEIGHT_OF_ORDER(2);

    private final int arity;

    Builtin(int arity) {
        this.arity = arity;
    }

    public int arity() {
        return arity;
    }

    public String method() {
        StringBuilder method = new StringBuilder(name().toLowerCase(Locale.ROOT));
        for (int at = method.indexOf("_"); at >= 0; at = method.indexOf("_")) {
            method.replace(at, at + 2, String.valueOf(Character.toUpperCase(method.charAt(at + 1))));
        }
        return method.toString();
    }

    public Class<?> owner() {
        return switch (this) {
            case ACOSH, ASINH, ATANH, LOG2, DECAY, SIGMOID, SOFTPLUS, LESS, ATMOST, EQUAL, SELECT -> Arithmetic.class;
            case LGAMMA, DIGAMMA, ERF, ERFC -> SpecialFunctions.class;
            default -> this == WITH_ORDER || isOrder() ? Orders.class : Math.class;
        };
    }

    /** Whether differentiation treats it as a constant. */
    boolean isPiecewiseConstant() {
        return switch (this) {
            case CEIL, FLOOR, SIGNUM, DECAY, LESS, ATMOST, EQUAL -> true;
            default -> isOrder();
        };
    }

    private boolean isOrder() {
        return compareTo(WITH_ORDER) > 0;
    }

    /** Ignores the arguments beyond its arity. */
    double apply(double a, double b, double c) {
        return switch (this) {
            case ABS -> Math.abs(a);
            case ACOS -> Math.acos(a);
            case ASIN -> Math.asin(a);
            case ATAN -> Math.atan(a);
            case ATAN2 -> Math.atan2(a, b);
            case CEIL -> Math.ceil(a);
            case COS -> Math.cos(a);
            case COSH -> Math.cosh(a);
            case EXP -> Math.exp(a);
            case EXPM1 -> Math.expm1(a);
            case FLOOR -> Math.floor(a);
            case HYPOT -> Math.hypot(a, b);
            case LOG -> Math.log(a);
            case LOG10 -> Math.log10(a);
            case LOG1P -> Math.log1p(a);
            case MAX -> Math.max(a, b);
            case MIN -> Math.min(a, b);
            case POW -> Math.pow(a, b);
            case SIGNUM -> Math.signum(a);
            case SIN -> Math.sin(a);
            case SINH -> Math.sinh(a);
            case SQRT -> Math.sqrt(a);
            case TAN -> Math.tan(a);
            case TANH -> Math.tanh(a);
            case ACOSH -> Arithmetic.acosh(a);
            case ASINH -> Arithmetic.asinh(a);
            case ATANH -> Arithmetic.atanh(a);
            case LOG2 -> Arithmetic.log2(a);
            case DECAY -> Arithmetic.decay(a);
            case SIGMOID -> Arithmetic.sigmoid(a, b);
            case SOFTPLUS -> Arithmetic.softplus(a, b);
            case LGAMMA -> SpecialFunctions.lgamma(a);
            case DIGAMMA -> SpecialFunctions.digamma(a);
            case ERF -> SpecialFunctions.erf(a);
            case ERFC -> SpecialFunctions.erfc(a);
            case LESS -> Arithmetic.less(a, b);
            case ATMOST -> Arithmetic.atmost(a, b);
            case EQUAL -> Arithmetic.equal(a, b);
            case SELECT -> Arithmetic.select(a, b, c);
            case WITH_ORDER,
                    ORDER_OF_SUM,
                    ORDER_OF_PRODUCT,
                    ORDER_OF_QUOTIENT,
                    ORDER_OF_POWER,
                    ORDER_OF_LOG,
                    ORDER_OF_LOOP,
                    WEIGHT_OF_ORDER -> throw new IllegalStateException(this + " always depends on x");
        };
    }
}
