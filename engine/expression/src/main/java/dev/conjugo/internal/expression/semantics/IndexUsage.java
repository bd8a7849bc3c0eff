package dev.conjugo.internal.expression.semantics;

import dev.conjugo.internal.expression.graph.Term;
import dev.conjugo.internal.expression.syntax.FormulaException;
import dev.conjugo.internal.expression.syntax.Position;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The entries of x and the cells of data that an objective reads, and the loops that it runs. Its valid sizes follow from
 * these, and so do the columns that must hold numbers.
 */
public final class IndexUsage {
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

    record Use(Axis axis, Term term, Scope scope, Position at) {}

    record Loop(Term term, Scope scope, Position at) {}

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
        return OptionalInt.of(Math.max(1, new IndexCheck(inputs, 1, Integer.MAX_VALUE).run(loops, entries)));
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
        IndexCheck check = new IndexCheck(inputs, n, n);
        try {
            check.run(List.of(), along(Axis.COLUMN));
            return !check.indexedColumns().intersects(fixedColumns);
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
        IndexCheck check = new IndexCheck(inputs, n, n);
        // The columns come first, as all of them must be found before the limit on checked indices is reached.
        check.run(
                loops,
                reads.stream()
                        .sorted(Comparator.comparing(read -> read.axis() != Axis.COLUMN))
                        .toList());
        return new Columns(fixedColumns, check.indexedColumns());
    }
}
