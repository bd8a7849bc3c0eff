package dev.conjugo.internal.expression.compile;

import dev.conjugo.internal.expression.graph.Graph;
import dev.conjugo.internal.expression.graph.Term;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Compiles a {@link RowLoop}, whose inputs and outputs are cells of its arrays. */
public final class RowLoopCompiler {
    /** An array that {@link RowLoop#run} takes, with its position among the arguments. */
    public enum Array {
        NUMBERS(3),
        VALUES(4),
        /** An output is added to this array, not assigned. */
        ADJOINTS(5),
        PARTIALS(6);

        private final int argument;

        Array(int argument) {
            this.argument = argument;
        }
    }

    /** One column of an array. A term reads it through {@code graph.input(cell)}. */
    public record Cell(Array array, int column) {}

    /**
     * How many entries a row has in each table.
     *
     * @param common the columns of positions that are the same in every row
     */
    public record Widths(int positions, int numbers, int partials, Set<Integer> common) {}

    private static final int ROWS = MethodEmitter.FIRST_ARGUMENT;
    private static final int POSITIONS = MethodEmitter.SECOND_ARGUMENT;

    private final MethodEmitter code;
    private final MethodVisitor out;
    private final Widths widths;
    private final int row;

    private RowLoopCompiler(MethodEmitter code, Widths widths) {
        this.code = code;
        this.widths = widths;
        out = code.out;
        Stream.of(Array.values()).forEach(argument -> code.reserve());
        row = code.reserve();
    }

    /** The loop needs at least one row. Each row reads all its inputs before it writes its outputs. */
    public static RowLoop compile(
            Graph graph, Widths widths, Term total, Map<Cell, Term> outputs, Supplier<RuntimeException> ifTooLarge) {
        List<Class<?>> parameters =
                List.of(int.class, int[].class, double[].class, double[].class, double[].class, double[].class);
        return new ClassBuilder<>(RowLoop.class)
                .method(
                        "run",
                        double.class,
                        parameters,
                        out -> new RowLoopCompiler(new MethodEmitter(out, graph, Map.of()), widths)
                                .write(total, outputs))
                .load(ifTooLarge)
                .get();
    }

    private void write(Term total, Map<Cell, Term> outputs) {
        Term sum = code.accumulator();
        // An adjoint that every row adds to is summed in a local variable, since each addition in memory would wait for
        // the previous store.
        Map<Cell, Term> accumulators = new LinkedHashMap<>();
        outputs.keySet().stream()
                .filter(cell ->
                        cell.array() == Array.ADJOINTS && widths.common().contains(cell.column()))
                .forEach(cell -> accumulators.put(cell, code.accumulator()));
        Label test = new Label();
        Label done = new Label();
        out.visitInsn(Opcodes.ICONST_0);
        out.visitVarInsn(Opcodes.ISTORE, row);
        out.visitLabel(test);
        out.visitVarInsn(Opcodes.ILOAD, row);
        out.visitVarInsn(Opcodes.ILOAD, ROWS);
        out.visitJumpInsn(Opcodes.IF_ICMPGE, done);
        for (Term term : Graph.reachableFrom(
                Stream.concat(Stream.of(total), outputs.values().stream()).toList())) {
            if (term.detail() instanceof Cell cell) {
                loadAddress(cell);
                out.visitInsn(Opcodes.DALOAD);
                code.define(term);
            }
            code.prepare(term);
        }
        code.addTo(sum, total);
        outputs.forEach((cell, term) -> Optional.ofNullable(accumulators.get(cell))
                .ifPresentOrElse(accumulator -> code.addTo(accumulator, term), () -> store(cell, term)));
        out.visitIincInsn(row, 1);
        out.visitJumpInsn(Opcodes.GOTO, test);
        out.visitLabel(done);
        out.visitIincInsn(row, -1);
        accumulators.forEach(this::store);
        code.load(sum);
    }

    private void store(Cell cell, Term term) {
        loadAddress(cell);
        if (cell.array() == Array.ADJOINTS) {
            out.visitInsn(Opcodes.DUP2);
            out.visitInsn(Opcodes.DALOAD);
            code.load(term);
            out.visitInsn(Opcodes.DADD);
        } else {
            code.load(term);
        }
        out.visitInsn(Opcodes.DASTORE);
    }

    private void loadAddress(Cell cell) {
        out.visitVarInsn(Opcodes.ALOAD, cell.array().argument);
        switch (cell.array()) {
            case NUMBERS -> loadOffset(widths.numbers(), cell);
            case PARTIALS -> loadOffset(widths.partials(), cell);
            case VALUES, ADJOINTS -> {
                out.visitVarInsn(Opcodes.ALOAD, POSITIONS);
                loadOffset(widths.positions(), cell);
                out.visitInsn(Opcodes.IALOAD);
            }
        }
    }

    private void loadOffset(int width, Cell cell) {
        out.visitVarInsn(Opcodes.ILOAD, row);
        out.visitLdcInsn(width);
        out.visitInsn(Opcodes.IMUL);
        out.visitLdcInsn(cell.column());
        out.visitInsn(Opcodes.IADD);
    }
}
