package dev.conjugo.internal.plugins.sif.function;

import dev.conjugo.internal.expression.graph.Term;
import java.util.List;

/** A Fortran value. An integer is a whole double, and a logical is 1 or 0. */
record Typed(Kind kind, Term term) {
    /** Fortran's types. Real and double precision are one. */
    enum Kind {
        INTEGER,
        REAL,
        LOGICAL
    }

    static Typed real(Term term) {
        return new Typed(Kind.REAL, term);
    }

    static Typed logical(Term term) {
        return new Typed(Kind.LOGICAL, term);
    }

    /** The result of arithmetic, which is whole if all its operands are. */
    static Typed like(List<Typed> operands, Term term) {
        return new Typed(
                operands.stream().allMatch(operand -> operand.kind == Kind.INTEGER) ? Kind.INTEGER : Kind.REAL, term);
    }
}
