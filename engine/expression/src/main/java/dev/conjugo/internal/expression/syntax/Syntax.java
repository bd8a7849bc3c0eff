package dev.conjugo.internal.expression.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A formula as written. */
public sealed interface Syntax {
    Position at();

    /** The names in it, with or without an index, from the left. */
    default List<Name> names() {
        List<Name> names = new ArrayList<>();
        // Not recursive, as the tree's depth has not been checked yet.
        Deque<Syntax> open = new ArrayDeque<>(List.of(this));
        while (!open.isEmpty()) {
            Syntax next = open.pop();
            List<Syntax> parts = List.of();
            if (next instanceof Name name) {
                names.add(name);
            } else if (next instanceof Element element) {
                names.add(new Name(element.at(), element.name()));
                parts = element.indices();
            } else if (next instanceof Call call) {
                parts = call.arguments();
            } else if (next instanceof Reduction reduction) {
                Range range = reduction.range();
                parts = range == null ? List.of(reduction.body()) : List.of(range.from(), range.to(), reduction.body());
            }
            for (int position = parts.size() - 1; position >= 0; position--) {
                open.push(parts.get(position));
            }
        }
        return names;
    }

    /** A number. */
    record Literal(Position at, double value) implements Syntax {}

    /** A variable, constant or definition. */
    record Name(Position at, String name) implements Syntax {}

    /** {@code name[i]} or {@code name[i, j]}. */
    record Element(Position at, String name, List<Syntax> indices) implements Syntax {}

    /** A function, or an operator under its symbol. */
    record Call(Position at, String function, List<Syntax> arguments) implements Syntax {}

    /** {@code sum(variable=from..to, body)} or, without a range, {@code sum(body)}. Likewise a mean or a product. */
    record Reduction(Position at, Kind kind, @Nullable Range range, Syntax body) implements Syntax {
        /** How the terms are combined. */
        public enum Kind {
            SUM,
            MEAN,
            PROD;

            /** Its name in a formula. */
            public String function() {
                return name().toLowerCase(Locale.ROOT);
            }
        }
    }

    /** {@code variable=from..to}. */
    record Range(String variable, Syntax from, Syntax to) {}
}
