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
    /** An array of a batch, with its place among the arguments. */
    public enum Area {
        NUMBERS(3),
        VALUES(4),
        /** Writing here adds. */
        ADJOINTS(5),
        PARTIALS(6);

        private final int argument;

        Area(int argument) {
            this.argument = argument;
        }
    }

    /** A column of an area. It is the detail of an input term. */
    public record Cell(Area area, int column) {}

    /**
     * How many entries a row has in each table.
     *
     * @param common the columns of positions that are the same in every row
     */
    public record Widths(int positions, int numbers, int partials, Set<Integer> common) {}

    private static final int ROWS = Emitter.FIRST_ARGUMENT;
    private static final int POSITIONS = Emitter.SECOND_ARGUMENT;

    private final Emitter code;
    private final MethodVisitor out;
    private final Widths widths;
    private final int row;

    private RowLoopCompiler(Emitter code, Widths widths) {
        this.code = code;
        this.widths = widths;
        out = code.out;
        Stream.of(Area.values()).forEach(argument -> code.reserve());
        row = code.reserve();
    }

    /** For one row or more. Each reads all its inputs before it writes its outputs. */
    public static RowLoop compile(
            Graph graph, Widths widths, Term total, Map<Cell, Term> outputs, Supplier<RuntimeException> ifTooLarge) {
        List<Class<?>> parameters =
                List.of(int.class, int[].class, double[].class, double[].class, double[].class, double[].class);
        return new ClassBuilder<>(RowLoop.class)
                .method(
                        "run",
                        double.class,
                        parameters,
                        out -> new RowLoopCompiler(new Emitter(out, graph, Map.of()), widths).write(total, outputs))
                .load(ifTooLarge)
                .get();
    }

    private void write(Term total, Map<Cell, Term> outputs) {
        Term sum = code.accumulator();
        // Adding to one place in memory, row after row, would wait for each store.
        Map<Cell, Term> gathered = new LinkedHashMap<>();
        outputs.keySet().stream()
                .filter(cell -> cell.area() == Area.ADJOINTS && widths.common().contains(cell.column()))
                .forEach(cell -> gathered.put(cell, code.accumulator()));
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
        outputs.forEach((cell, term) -> Optional.ofNullable(gathered.get(cell))
                .ifPresentOrElse(gatherer -> code.addTo(gatherer, term), () -> store(cell, term)));
        out.visitIincInsn(row, 1);
        out.visitJumpInsn(Opcodes.GOTO, test);
        out.visitLabel(done);
        out.visitIincInsn(row, -1);
        gathered.forEach(this::store);
        code.load(sum);
    }

    private void store(Cell cell, Term term) {
        loadAddress(cell);
        if (cell.area() == Area.ADJOINTS) {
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
        out.visitVarInsn(Opcodes.ALOAD, cell.area().argument);
        switch (cell.area()) {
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
