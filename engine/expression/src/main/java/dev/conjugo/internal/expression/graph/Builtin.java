package dev.conjugo.internal.expression.graph;

import java.util.Locale;

/** The functions of the graph. Each is the static method of its name, in {@link Math} or in {@link Arithmetic}. */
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
    LESS(2),
    ATMOST(2),
    EQUAL(2),
    SELECT(3);

    private final int arity;

    Builtin(int arity) {
        this.arity = arity;
    }

    public int arity() {
        return arity;
    }

    public String method() {
        return name().toLowerCase(Locale.ROOT);
    }

    public Class<?> owner() {
        return switch (this) {
            case ACOSH, ASINH, ATANH, LESS, ATMOST, EQUAL, SELECT -> Arithmetic.class;
            default -> Math.class;
        };
    }

    /** Whether its derivative is zero wherever it has one. */
    boolean isPiecewiseConstant() {
        return switch (this) {
            case CEIL, FLOOR, SIGNUM, LESS, ATMOST, EQUAL -> true;
            default -> false;
        };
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
            case LESS -> Arithmetic.less(a, b);
            case ATMOST -> Arithmetic.atmost(a, b);
            case EQUAL -> Arithmetic.equal(a, b);
            case SELECT -> Arithmetic.select(a, b, c);
        };
    }
}
