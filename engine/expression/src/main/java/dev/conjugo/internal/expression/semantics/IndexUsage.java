package dev.conjugo.internal.expression.semantics;

import dev.conjugo.internal.expression.graph.Arithmetic;
import dev.conjugo.internal.expression.graph.Term;
import dev.conjugo.internal.expression.syntax.FormulaException;
import dev.conjugo.internal.expression.syntax.Position;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The entries of x and the cells of data that an objective reads, and the loops that it runs. Its valid sizes follow from
 * these, and so do the columns that must hold numbers.
 */
public final class IndexUsage {
    private static final double MAX_TERMS = 1e10;
    private static final double MAX_BOUND = 2e9;
    private static final double MAX_RUNNING_SUM_BEYOND_N = 1e7;
    /** After this many indices tried one by one, the rest are left to the run's own bounds checks. */
    private static final long MAX_CHECKED_INDICES = 30_000_000;

    /** If this many unknowns for each column still fit the table, it does not settle n. */
    private static final int MAX_UNKNOWNS_PER_COLUMN = 100;

    /** What an index counts. */
    enum Axis {
        ENTRY,
        ROW,
        COLUMN
    }

    /**
     * The columns in use, from 0.
     *
     * @param fixed those that are named, or read at a constant position
     * @param indexed those that an index runs over
     */
    public record Columns(BitSet fixed, BitSet indexed) {}

    /** What had been recorded at some moment. */
    record Mark(int reads, int loops, int bareXs) {}

    private record Use(Axis axis, Term term, Scope scope, Position at) {}

    private record Loop(Term term, Scope scope, Position at) {}

    private final ObjectiveInputs inputs;
    private final List<Use> reads = new ArrayList<>();
    private final List<Loop> loops = new ArrayList<>();
    private final List<Position> bareXs = new ArrayList<>();
    private final BitSet unknowns = new BitSet();
    private final BitSet fixedColumns = new BitSet();
    private final BitSet namedColumns = new BitSet();
    private boolean readsAllOfX;

    IndexUsage(ObjectiveInputs inputs) {
        this.inputs = inputs;
    }

    void reads(Axis axis, Term index, Scope scope, Position at) {
        reads.add(new Use(axis, index, scope, at));
    }

    void readsBareX(Position at) {
        bareXs.add(at);
    }

    /** As norm(x) does, which suits every n. */
    void readsAllOfX() {
        readsAllOfX = true;
    }

    void readsUnknown(int position) {
        unknowns.set(position);
    }

    void readsColumn(int column, boolean byName) {
        fixedColumns.set(column);
        if (byName) {
            namedColumns.set(column);
        }
    }

    void loops(Term loop, Scope scope, Position at) {
        loops.add(new Loop(loop, scope, at));
    }

    Mark mark() {
        return new Mark(reads.size(), loops.size(), bareXs.size());
    }

    boolean hasReadXWithoutIndex(Mark since) {
        return bareXs.size() > since.bareXs();
    }

    /** Forgets the indices and loops of a part that is to be translated again. */
    void reset(Mark to) {
        reads.subList(to.reads(), reads.size()).clear();
        loops.subList(to.loops(), loops.size()).clear();
        bareXs.subList(to.bareXs(), bareXs.size()).clear();
    }

    private List<Use> along(Axis axis) {
        return reads.stream().filter(read -> read.axis() == axis).toList();
    }

    /** Refuses x[…] if this column, which is called x, is used by that name too, or if the index runs over the rows. */
    void refuseTwoMeaningsOfX(int column) {
        Set<Scope.Range> overRows =
                along(Axis.ROW).stream().flatMap(IndexUsage::rangesOf).collect(Collectors.toSet());
        for (Use entry : along(Axis.ENTRY)) {
            if (namedColumns.get(column) || rangesOf(entry).anyMatch(overRows::contains)) {
                throw entry.at()
                        .error(
                                "x is both a column and the vector of unknowns. Give the unknowns names, or rename the column");
            }
        }
    }

    private static Stream<Scope.Range> rangesOf(Use read) {
        return read.scope().ranges().stream().filter(range -> read.term().dependsOn(range.level()));
    }

    /** The number of variables, if the formula fixes it: by names, by a bare x, or by indices that do not depend on n. */
    public OptionalInt fixedSize() {
        List<Use> entries = along(Axis.ENTRY);
        if (!inputs.unknowns().isEmpty()) {
            return OptionalInt.of(inputs.unknowns().size());
        }
        if (!bareXs.isEmpty() && !entries.isEmpty()) {
            throw bareXs.get(bareXs.size() - 1).error("x needs an index here, as it has one elsewhere");
        }
        if (!bareXs.isEmpty() && readsAllOfX) {
            throw bareXs.get(0).error("x needs an index here, as it is a vector elsewhere");
        }
        if (!readsAllOfX && entries.stream().allMatch(entry -> entry.term().isConstant())) {
            refuseRowsUpToN();
        }
        if (!bareXs.isEmpty()) {
            return OptionalInt.of(1);
        }
        if (entries.isEmpty()
                || entries.stream()
                        .anyMatch(read -> read.term().usesSize() || read.scope().usesSize())) {
            return OptionalInt.empty();
        }
        return OptionalInt.of(Math.max(1, new Check(1, Integer.MAX_VALUE).run(entries)));
    }

    /** The largest n for which an index runs neither beyond the table nor into a column that is also used by itself. */
    public OptionalInt sizeThatFitsColumns() {
        int fits = 0;
        int tooLarge = MAX_UNKNOWNS_PER_COLUMN * (inputs.headings().size() + 1);
        if (fitsColumns(tooLarge)) {
            return OptionalInt.empty();
        }
        while (tooLarge - fits > 1) {
            int n = (fits + tooLarge) >>> 1;
            if (fitsColumns(n)) {
                fits = n;
            } else {
                tooLarge = n;
            }
        }
        return fits == 0 ? OptionalInt.empty() : OptionalInt.of(fits);
    }

    private boolean fitsColumns(int n) {
        Check check = new Check(n, n);
        try {
            along(Axis.COLUMN).forEach(read -> check.visit(read, 0));
            return !check.indexedColumns.intersects(fixedColumns);
        } catch (FormulaException outside) {
            return false;
        }
    }

    /** Statisticians count the rows with n. */
    private void refuseRowsUpToN() {
        for (Use row : along(Axis.ROW)) {
            if (rangesOf(row).anyMatch(range -> range.to().usesSize())) {
                throw row.at().error("the rows run to m, and not to n, which is the number of unknowns");
            }
        }
    }

    public boolean readsNothing() {
        return bareXs.isEmpty()
                && !readsAllOfX
                && unknowns.isEmpty()
                && along(Axis.ENTRY).isEmpty();
    }

    /** Whether the formula uses the named unknown at this position, from 0. */
    public boolean usesUnknown(int position) {
        return unknowns.get(position);
    }

    /** Refuses an index outside x or the table, and sums beyond the limits. */
    public Columns check(int n) {
        Check check = new Check(n, n);
        // The columns come first, as all of them must be found before the limit on checked indices is reached.
        check.run(reads.stream()
                .sorted(Comparator.comparing(read -> read.axis() != Axis.COLUMN))
                .toList());
        return new Columns(fixedColumns, check.indexedColumns);
    }

    /** Checks every sum and index, for one n. */
    private final class Check {
        private final int n;
        private final int highestValid;
        private final double[] variables = new double[Translator.MAX_SUM_DEPTH];
        private final BitSet indexedColumns = new BitSet();
        private long tried;
        private int highest;

        Check(int n, int highestValid) {
            this.n = n;
            this.highestValid = highestValid;
        }

        /** Returns the highest index of x. */
        int run(List<Use> checked) {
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
            read.scope()
                    .ranges()
                    .forEach(range -> when.add(range.variable() + " = " + (long) variables[range.level()]));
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
}
