package dev.conjugo.internal.expression.compile;

import dev.conjugo.internal.expression.graph.Graph;
import dev.conjugo.internal.expression.graph.Term;
import java.util.List;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;

/**
 * Writes the additions of one sum. The terms along a row of data are so cheap that each addition would wait for the one
 * before, so they go to four totals in turn.
 */
final class RunningTotal {
    private static final int LANES_ALONG_A_ROW = 4;

    private final MethodEmitter code;
    private final List<Term> lanes;

    /** Call it before the loop. */
    RunningTotal(MethodEmitter code, Term loop) {
        this.code = code;
        lanes = Stream.generate(code::accumulator)
                .limit(runsAlongARow(loop) ? LANES_ALONG_A_ROW : 1)
                .toList();
    }

    private static boolean runsAlongARow(Term loop) {
        return loop.op() == Term.Op.SUM
                && Graph.reachableFrom(List.of(loop.operand(2))).stream()
                        .anyMatch(term -> term.op() == Term.Op.MATRIX_CELL
                                && term.operand(1).innermostLevel() == loop.level());
    }

    /** Call it once in the loop's body. */
    void add(Term amount) {
        code.addTo(lanes.get(0), amount);
        if (lanes.size() > 1) {
            code.rotate(lanes);
        }
    }

    /** Puts the total so far on the stack. */
    void load() {
        code.load(lanes.get(0));
        for (Term lane : lanes.subList(1, lanes.size())) {
            code.load(lane);
            code.out.visitInsn(Opcodes.DADD);
        }
    }
}
