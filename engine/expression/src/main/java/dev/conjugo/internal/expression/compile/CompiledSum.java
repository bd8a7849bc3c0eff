package dev.conjugo.internal.expression.compile;

import dev.conjugo.internal.expression.graph.Arithmetic;
import dev.conjugo.internal.expression.graph.Term;
import java.util.function.Supplier;

/**
 * A sum that is compiled to run in blocks.
 *
 * @param sum as the formula has it. Its bounds depend on n alone
 */
record CompiledSum(Supplier<SumBlock> blocks, Term sum) {
    SumBlock block(TableCells cells) {
        SumBlock block = blocks.get();
        block.bind(cells);
        return block;
    }

    int first(int n) {
        return Arithmetic.first(sum.operand(0).evaluate(n, new double[0]));
    }

    int last(int n) {
        return Arithmetic.last(sum.operand(1).evaluate(n, new double[0]));
    }
}
