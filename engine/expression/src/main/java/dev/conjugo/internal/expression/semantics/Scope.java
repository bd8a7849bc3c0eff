package dev.conjugo.internal.expression.semantics;

import dev.conjugo.internal.expression.graph.Term;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Where an expression stands: within which sums, and under which conditions that do not depend on x. */
final class Scope {
    /** One enclosing sum or condition. */
    sealed interface Frame {}

    record Range(String variable, int level, Term from, Term to) implements Frame {}

    record Guard(Term condition) implements Frame {}

    /** From the outermost in. */
    final List<Frame> frames;
    /** The definitions already translated here. One may use a sum's variable, so its meaning depends on the scope. */
    final Map<String, Value> definitions = new HashMap<>();

    Scope() {
        frames = List.of();
    }

    private Scope(List<Frame> frames) {
        this.frames = frames;
    }

    Scope within(Frame frame) {
        return new Scope(Stream.concat(frames.stream(), Stream.of(frame)).toList());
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
