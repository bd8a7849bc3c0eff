package dev.conjugo.internal.expression.semantics;

import dev.conjugo.internal.expression.graph.Term;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where an expression stands: within which sums, and under which conditions that do not depend on x. */
final class Scope {
    /** One enclosing sum or condition. */
    sealed interface Frame {}

    /** What a sum runs over: the range that is written, or else the rows of the data or the entries of x. */
    enum Extent {
        WRITTEN,
        ROWS,
        ENTRIES
    }

    record Range(String variable, int level, Term from, Term to, Extent extent) implements Frame {}

    record Guard(Term condition) implements Frame {}

    /** From the outermost in. */
    final List<Frame> frames;
    /** The definitions already translated here. One may use a sum's variable, so its meaning depends on the scope. */
    final Map<String, Value> definitions = new HashMap<>();

    /** Whether the expression is an index or a bound, which can read neither unknowns nor data. */
    final boolean isIndex;

    private @Nullable Scope ofIndices;

    Scope() {
        this(List.of(), false);
    }

    private Scope(List<Frame> frames, boolean isIndex) {
        this.frames = frames;
        this.isIndex = isIndex;
    }

    Scope within(Frame frame) {
        return new Scope(Stream.concat(frames.stream(), Stream.of(frame)).toList(), isIndex);
    }

    /** The scope of an index or a bound that stands here. */
    Scope ofIndices() {
        if (ofIndices == null) {
            ofIndices = isIndex ? this : new Scope(frames, true);
        }
        return ofIndices;
    }

    Optional<Range> innermostWithoutRange() {
        return ranges().stream()
                .filter(range -> range.extent() != Extent.WRITTEN)
                .reduce((outer, inner) -> inner);
    }

    Optional<Range> innermost(Extent extent) {
        return ranges(extent).stream().reduce((outer, inner) -> inner);
    }

    List<Range> ranges(Extent extent) {
        return ranges().stream().filter(range -> range.extent() == extent).toList();
    }

    /** By level. */
    List<Range> ranges() {
        return frames.stream()
                .filter(Range.class::isInstance)
                .map(Range.class::cast)
                .toList();
    }

    boolean usesSize() {
        return frames.stream()
                .anyMatch(frame -> frame instanceof Range range
                        && (range.from().usesSize() || range.to().usesSize()));
    }
}
