package dev.conjugo.internal.plugins.sif.data;

import dev.conjugo.internal.plugins.sif.card.Card;
import dev.conjugo.internal.plugins.sif.card.SifException;
import java.util.function.DoubleSupplier;
import java.util.function.IntFunction;
import java.util.function.IntSupplier;
import java.util.function.Supplier;

/** A data card's names and numbers as they stand when it is run. An X or Z in front of its code expands array names. */
final class Fields {
    static final String DEFAULT = "'DEFAULT'";

    /** What a card does with a name and a number. */
    @FunctionalInterface
    interface Pair {
        void accept(String name, double value);
    }

    final Card card;
    private final Parameters parameters;
    private final char prefix;

    Fields(Card card, Parameters parameters) {
        this.card = card;
        this.parameters = parameters;
        prefix = card.code().startsWith("X") || card.code().startsWith("Z")
                ? card.code().charAt(0)
                : ' ';
    }

    /** The code without its X or Z. */
    String code() {
        return card.code().substring(prefix == ' ' ? 0 : 1);
    }

    boolean isDefault(int field) {
        return card.field(field).equalsIgnoreCase(DEFAULT);
    }

    Supplier<String> name(int field, String what) {
        String name = card.name(field, what);
        return prefix == ' ' ? () -> name : parameters.expanded(card, name);
    }

    /** Field 4, or on a Z card the parameter in field 5. */
    DoubleSupplier number(double ifBlank) {
        if (prefix == 'Z') {
            return parameters.real(card, 5, true);
        }
        double value = card.number(4, ifBlank);
        return () -> value;
    }

    /** For fields 3 and 4, and then 5 and 6, where they are filled in. */
    Runnable pairs(double ifBlank, Pair effect) {
        Runnable first = card.field(3).isEmpty() ? () -> {} : pair(name(3, "a name"), number(ifBlank), effect);
        if (prefix == 'Z' || card.field(5).isEmpty()) {
            return first;
        }
        double value = card.number(6, ifBlank);
        Runnable second = pair(name(5, "a name"), () -> value, effect);
        return () -> {
            first.run();
            second.run();
        };
    }

    /** As {@link #pairs}, for the item that field 2 names. */
    Runnable pairsOf(IntSupplier item, double ifBlank, IntFunction<Pair> effect) {
        int[] current = new int[1];
        Runnable pairs =
                pairs(ifBlank, (name, value) -> effect.apply(current[0]).accept(name, value));
        return () -> {
            current[0] = item.getAsInt();
            pairs.run();
        };
    }

    private static Runnable pair(Supplier<String> name, DoubleSupplier value, Pair effect) {
        return () -> effect.accept(name.get(), value.getAsDouble());
    }

    SifException unknownCode(String section) {
        return card.error("'" + card.code() + "' in columns 2 and 3 is not a code of the " + section + " section");
    }
}
