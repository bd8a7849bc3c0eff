package dev.conjugo.internal.expression.semantics;

import dev.conjugo.internal.expression.graph.Arithmetic;
import dev.conjugo.internal.expression.graph.Term;
import dev.conjugo.internal.expression.semantics.IndexUsage.Axis;
import dev.conjugo.internal.expression.semantics.IndexUsage.Loop;
import dev.conjugo.internal.expression.semantics.IndexUsage.Use;
import java.util.BitSet;
import java.util.List;
import java.util.StringJoiner;

/** Checks sums against their limits, and indices against the length of x and the size of the table, for one n. */
final class IndexCheck {
    private static final double MAX_TERMS = 1e10;
    private static final double MAX_BOUND = 2e9;
    private static final double MAX_RUNNING_SUM_BEYOND_N = 1e7;
    /** After this many indices tried one by one, the rest are left to the run's own bounds checks. */
    private static final long MAX_CHECKED_INDICES = 30_000_000;

    private final ObjectiveInputs inputs;
    private final int n;
    private final int highestValid;
    private final double[] variables = new double[Translator.MAX_SUM_DEPTH];
    private final BitSet indexedColumns = new BitSet();
    private long tried;
    private int highest;

    IndexCheck(ObjectiveInputs inputs, int n, int highestValid) {
        this.inputs = inputs;
        this.n = n;
        this.highestValid = highestValid;
    }

    /** Returns the highest index of x. */
    int run(List<Loop> loops, List<Use> checked) {
        for (Loop loop : loops) {
            if (terms(loop, 0) > MAX_TERMS) {
                throw loop.at().error("this sum has more than the limit of 10¹⁰ terms for n = " + n);
            }
        }
        for (Use read : checked) {
            visit(read, 0);
            if (read.axis() == Axis.COLUMN && tried >= MAX_CHECKED_INDICES) {
                indexedColumns.set(0, inputs.headings().size());
            }
        }
        return highest;
    }

    /** The columns, from 0, that the checked indices run over. */
    BitSet indexedColumns() {
        return indexedColumns;
    }

    /** How often a loop's body runs, judged at both ends of each sum that the loop runs within. */
    private double terms(Loop use, int level) {
        Term loop = use.term();
        if (level > loop.innermostLevel()) {
            double length = length(loop.operand(0), loop.operand(1), use);
            if (loop.isPartialSums() && length > n + MAX_RUNNING_SUM_BEYOND_N) {
                throw use.at().error("a running sum may have 10⁷ terms more than n");
            }
            return length;
        }
        Scope.Range range = use.scope().ranges().get(level);
        double length = length(range.from(), range.to(), use);
        double most = 0;
        for (int end : length == 0 ? List.<Integer>of() : List.of(first(range), last(range))) {
            variables[level] = end;
            most = Math.max(most, terms(use, level + 1));
        }
        return length * most;
    }

    private double length(Term from, Term to, Loop use) {
        double low = from.evaluate(n, variables);
        double high = to.evaluate(n, variables);
        if (!(Math.abs(low) <= MAX_BOUND && Math.abs(high) <= MAX_BOUND)) {
            throw use.at().error("a sum's bounds must lie within ±2·10⁹, and here are " + low + " and " + high);
        }
        return Math.max(0, Math.floor(high) - Math.ceil(low) + 1);
    }

    private void visit(Use read, int depth) {
        List<Scope.Frame> frames = read.scope().frames;
        tried++;
        if (depth == frames.size()) {
            checkIndex(read);
        } else if (frames.get(depth) instanceof Scope.Range range) {
            long first = first(range);
            long last = last(range);
            long stride = checkingEndsSuffices(read, range, depth) ? Math.max(1, last - first) : 1;
            for (long value = first; value <= last && tried < MAX_CHECKED_INDICES; value += stride) {
                variables[range.level()] = (double) value;
                visit(read, depth + 1);
            }
        } else if (((Scope.Guard) frames.get(depth)).condition().evaluate(n, variables) != 0) {
            visit(read, depth + 1);
        }
    }

    /**
     * Whether the index is whole and linear in the range's variable, which nothing further in depends on. Columns are
     * all visited, since those between the ones in use may hold text.
     */
    private boolean checkingEndsSuffices(Use read, Scope.Range range, int depth) {
        int level = range.level();
        for (Scope.Frame inner :
                read.scope().frames.subList(depth + 1, read.scope().frames.size())) {
            boolean depends = inner instanceof Scope.Range other
                    ? other.from().dependsOn(level) || other.to().dependsOn(level)
                    : ((Scope.Guard) inner).condition().dependsOn(level);
            if (depends) {
                return false;
            }
        }
        return !read.term().dependsOn(level)
                || (read.axis() != Axis.COLUMN
                        && read.term().isWhole()
                        && read.term().isLinearIn(level));
    }

    private void checkIndex(Use read) {
        double index = read.term().evaluate(n, variables);
        int last = switch (read.axis()) {
            case ENTRY -> highestValid;
            case ROW -> inputs.rows();
            case COLUMN -> inputs.headings().size();
        };
        if (index == Math.rint(index) && index >= 1 && index <= last) {
            if (read.axis() == Axis.ENTRY) {
                highest = Math.max(highest, (int) index);
            } else if (read.axis() == Axis.COLUMN) {
                indexedColumns.set((int) index - 1);
            }
            return;
        }
        boolean dependsOnSize = read.term().usesSize() || read.scope().usesSize();
        String outside = switch (read.axis()) {
            case ENTRY -> "1..n";
            case ROW -> "the rows 1.." + last;
            case COLUMN -> "the columns 1.." + last + (dependsOnSize ? ". Set n, the number of unknowns" : "");
        };
        StringJoiner when = new StringJoiner(", ", " when ", "").setEmptyValue("");
        read.scope().ranges().forEach(range -> when.add(range.variable() + " = " + (long) variables[range.level()]));
        if (read.axis() == Axis.ENTRY ? highestValid == n : dependsOnSize) {
            when.add("n = " + n);
        }
        throw read.at()
                .error(
                        index == Math.rint(index)
                                ? "the index is " + (long) index + when + ", which is outside " + outside
                                        + (index == 0 ? ". Indices count from 1" : "")
                                : "the index is " + index + when + ", which is not whole. Write floor(…)");
    }

    private int first(Scope.Range range) {
        return Arithmetic.first(range.from().evaluate(n, variables));
    }

    private int last(Scope.Range range) {
        return Arithmetic.last(range.to().evaluate(n, variables));
    }
}
