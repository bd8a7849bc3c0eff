package dev.conjugo.internal.expression.syntax;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A formula as written. */
public sealed interface Syntax {
    Position at();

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
