package dev.conjugo.internal.expression.semantics;

import dev.conjugo.internal.expression.graph.Arithmetic;
import dev.conjugo.internal.expression.graph.Term;
import dev.conjugo.internal.expression.syntax.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The entries of x that an objective reads and the loops that it runs, from which its valid sizes follow. */
public final class IndexUsage {
    private static final double MAX_TERMS = 1e10;
    private static final double MAX_BOUND = 2e9;
    private static final double MAX_RUNNING_SUM_BEYOND_N = 1e7;
    /** After this many indices tried one by one, the rest are left to the run's own bounds checks. */
    private static final long MAX_CHECKED_INDICES = 30_000_000;

    private record Use(Term term, Scope scope, Position at) {}

    private final List<Use> reads = new ArrayList<>();
    private final List<Use> loops = new ArrayList<>();
    private @Nullable Position bareX;

    IndexUsage() {}

    void reads(Term index, Scope scope, Position at) {
        reads.add(new Use(index, scope, at));
    }

    void readsBareX(Position at) {
        bareX = at;
    }

    void loops(Term loop, Scope scope, Position at) {
        loops.add(new Use(loop, scope, at));
    }

    /** The number of variables, if the formula fixes it: by a bare x, or by indices that do not depend on n. */
    public OptionalInt fixedSize() {
        if (bareX != null && !reads.isEmpty()) {
            throw bareX.error("x needs an index here, as it has one elsewhere");
        }
        if (bareX != null) {
            return OptionalInt.of(1);
        }
        if (reads.stream()
                .anyMatch(read -> read.term().usesSize() || read.scope().usesSize())) {
            return OptionalInt.empty();
        }
        return OptionalInt.of(Math.max(1, new Check(1, Integer.MAX_VALUE).run()));
    }

    public boolean readsNothing() {
        return bareX == null && reads.isEmpty();
    }

    /** Refuses an index outside 1..n, and sums beyond the limits. */
    public void check(int n) {
        new Check(n, n).run();
    }

    /** Checks every sum and index, for one n. */
    private final class Check {
        private final int n;
        private final int highestValid;
        private final double[] variables = new double[Translator.MAX_SUM_DEPTH];
        private long tried;
        private int highest;

        Check(int n, int highestValid) {
            this.n = n;
            this.highestValid = highestValid;
        }

        /** Returns the highest index. */
        int run() {
            for (Use loop : loops) {
                if (terms(loop, 0) > MAX_TERMS) {
                    throw loop.at().error("this sum has more than the limit of 10¹⁰ terms for n = " + n);
                }
            }
            reads.forEach(read -> visit(read, 0));
            return highest;
        }

        /** How often a loop's body runs, judged at both ends of each sum that the loop runs within. */
        private double terms(Use use, int level) {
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

        private double length(Term from, Term to, Use use) {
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

        /** Whether the index is whole and linear in the range's variable, which nothing further in depends on. */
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
                    || (read.term().isWhole() && read.term().isLinearIn(level));
        }

        private void checkIndex(Use read) {
            double index = read.term().evaluate(n, variables);
            if (index == Math.rint(index) && index >= 1 && index <= highestValid) {
                highest = Math.max(highest, (int) index);
                return;
            }
            StringJoiner when = new StringJoiner(", ", " when ", "").setEmptyValue("");
            read.scope()
                    .ranges()
                    .forEach(range -> when.add(range.variable() + " = " + (long) variables[range.level()]));
            if (highestValid == n) {
                when.add("n = " + n);
            }
            throw read.at()
                    .error(
                            index == Math.rint(index)
                                    ? "the index is " + (long) index + when + ", which is outside 1..n"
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
