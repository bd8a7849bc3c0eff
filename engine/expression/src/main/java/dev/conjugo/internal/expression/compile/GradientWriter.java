package dev.conjugo.internal.expression.compile;

import dev.conjugo.internal.expression.graph.Arithmetic;
import dev.conjugo.internal.expression.graph.Term;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.objectweb.asm.Opcodes;

/** Writes the code that fills the gradient, which is the method's second argument, clearing no more than it must. */
final class GradientWriter {
    private final Emitter code;
    private boolean cleared;
    private Set<Term> storedOutright = Set.of();

    GradientWriter(Emitter code, boolean adds) {
        this.code = code;
        cleared = adds;
    }

    /** Writes a prepared loop, whose body may call {@link #add}. */
    void around(Term loop, Runnable repetition) {
        boolean mayTile = !cleared && loop.op() == Term.Op.SUM && loop.level() == 0;
        (mayTile ? Tiling.of(loop) : Optional.<Tiling>empty()).ifPresent(tiling -> {
            code.out.visitVarInsn(Opcodes.ALOAD, Emitter.SECOND_ARGUMENT);
            code.loadBound(loop.operand(0), false);
            code.loadBound(loop.operand(1), true);
            code.out.visitLdcInsn(tiling.stride());
            code.out.visitLdcInsn(tiling.lead());
            code.callStatic(
                    Tiling.class,
                    "clearRest",
                    void.class,
                    List.of(double[].class, int.class, int.class, int.class, int.class));
            cleared = true;
            storedOutright = tiling.tile();
        });
        clear();
        repetition.run();
        storedOutright = Set.of();
    }

    /** Does nothing the second time. */
    void clear() {
        if (!cleared) {
            code.out.visitVarInsn(Opcodes.ALOAD, Emitter.SECOND_ARGUMENT);
            code.out.visitInsn(Opcodes.DCONST_0);
            code.callStatic(Arrays.class, "fill", void.class, List.of(double[].class, double.class));
            cleared = true;
        }
    }

    /** Adds a prepared adjoint to an entry's derivative. */
    void add(Term element, Term adjoint) {
        clear();
        code.prepareIndex(element.operand(0));
        code.loadAddress(Emitter.SECOND_ARGUMENT, element.operand(0));
        if (element.op() == Term.Op.SPECULATIVE_ELEMENT) {
            code.load(adjoint);
            code.callStatic(
                    Arithmetic.class, "addIfThere", void.class, List.of(double[].class, int.class, double.class));
            return;
        }
        if (storedOutright.contains(element)) {
            code.load(adjoint);
        } else {
            code.out.visitInsn(Opcodes.DUP2);
            code.out.visitInsn(Opcodes.DALOAD);
            code.load(adjoint);
            code.out.visitInsn(Opcodes.DADD);
        }
        code.out.visitInsn(Opcodes.DASTORE);
    }
}
