package dev.conjugo.internal.expression.syntax;

import java.util.List;

/** A formula as written. */
public sealed interface Syntax {
    Position at();

    /** A number. */
    record Literal(Position at, double value) implements Syntax {}

    /** A variable, constant or definition. */
    record Name(Position at, String name) implements Syntax {}

    /** {@code name[index]}. */
    record Element(Position at, String name, Syntax index) implements Syntax {}

    /** A function, or an operator under its symbol. */
    record Call(Position at, String function, List<Syntax> arguments) implements Syntax {}

    /** {@code sum(variable=from..to, body)}. */
    record Sum(Position at, String variable, Syntax from, Syntax to, Syntax body) implements Syntax {}
}
