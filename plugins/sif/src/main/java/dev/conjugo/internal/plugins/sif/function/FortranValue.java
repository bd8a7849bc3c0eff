package dev.conjugo.internal.plugins.sif.function;

import dev.conjugo.internal.expression.graph.Term;
import java.util.List;

/** A Fortran value. An integer is a whole double, and a logical is 1 or 0. */
record FortranValue(Kind kind, Term term) {
    /** Fortran's types. Real and double precision are one. */
    enum Kind {
        INTEGER,
        REAL,
        LOGICAL
    }

    static FortranValue real(Term term) {
        return new FortranValue(Kind.REAL, term);
    }

    static FortranValue logical(Term term) {
        return new FortranValue(Kind.LOGICAL, term);
    }

    /** The result of arithmetic, which is whole if all its operands are. */
    static FortranValue withKindOf(List<FortranValue> operands, Term term) {
        return new FortranValue(
                operands.stream().allMatch(operand -> operand.kind == Kind.INTEGER) ? Kind.INTEGER : Kind.REAL, term);
    }
}
