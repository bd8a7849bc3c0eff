package dev.conjugo.internal.expression.compile;

import dev.conjugo.internal.expression.graph.Arithmetic;
import dev.conjugo.internal.expression.graph.Term;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.objectweb.asm.Opcodes;

/**
 * Writes the code that fills the gradient, which is the method's second argument. It zeroes only the entries that a
 * {@link GradientTiling} does not assign.
 */
final class GradientWriter {
    private final MethodEmitter code;
    private boolean cleared;
    private Set<Term> assignedElements = Set.of();

    GradientWriter(MethodEmitter code, boolean adds) {
        this.code = code;
        cleared = adds;
    }

    /** Writes a prepared loop, whose body may call {@link #add}. */
    void writeLoop(Term loop, Runnable emitLoop) {
        boolean mayTile = !cleared && loop.op() == Term.Op.SUM && loop.level() == 0;
        (mayTile ? GradientTiling.of(loop) : Optional.<GradientTiling>empty()).ifPresent(tiling -> {
            code.out.visitVarInsn(Opcodes.ALOAD, MethodEmitter.SECOND_ARGUMENT);
            code.loadBound(loop.operand(0), false);
            code.loadBound(loop.operand(1), true);
            code.out.visitLdcInsn(tiling.stride());
            code.out.visitLdcInsn(tiling.maxOffset());
            code.callStatic(
                    GradientTiling.class,
                    "clearUntiled",
                    void.class,
                    List.of(double[].class, int.class, int.class, int.class, int.class));
            cleared = true;
            assignedElements = tiling.tile();
        });
        clear();
        emitLoop.run();
        assignedElements = Set.of();
    }

    /** Does nothing the second time. */
    void clear() {
        if (!cleared) {
            code.out.visitVarInsn(Opcodes.ALOAD, MethodEmitter.SECOND_ARGUMENT);
            code.out.visitInsn(Opcodes.DCONST_0);
            code.callStatic(Arrays.class, "fill", void.class, List.of(double[].class, double.class));
            cleared = true;
        }
    }

    /** Adds a prepared adjoint to an entry's derivative. */
    void add(Term element, Term adjoint) {
        clear();
        code.prepareIndex(element.operand(0));
        code.loadAddress(MethodEmitter.SECOND_ARGUMENT, element.operand(0));
        if (element.op() == Term.Op.SPECULATIVE_ELEMENT) {
            code.load(adjoint);
            code.callStatic(
                    Arithmetic.class, "addIfInRange", void.class, List.of(double[].class, int.class, double.class));
            return;
        }
        if (assignedElements.contains(element)) {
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
