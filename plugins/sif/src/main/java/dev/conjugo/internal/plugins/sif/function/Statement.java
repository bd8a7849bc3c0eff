package dev.conjugo.internal.plugins.sif.function;

import dev.conjugo.internal.plugins.sif.card.Card;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A card, with the expression that it and its continuation cards hold. */
record Statement(Card card, String expression) {
    private static final int MAX_LENGTH = 20_000;

    static List<Statement> of(List<Card> cards) {
        List<Statement> statements = new ArrayList<>();
        for (Card card : cards) {
            if (card.isIndicator() || !card.code().matches("[AIEFGH]\\+")) {
                statements.add(new Statement(card, card.isIndicator() ? "" : card.expression()));
                continue;
            }
            int last = statements.size() - 1;
            if (last < 0
                    || statements.get(last).card.isIndicator()
                    || !statements.get(last).card.code().matches("[AIEFGH]")) {
                throw card.error("this continuation card follows no expression");
            }
            String joined = statements.get(last).expression + card.expression();
            if (joined.length() > MAX_LENGTH) {
                throw card.error("the expression is longer than the limit of " + MAX_LENGTH + " characters");
            }
            statements.set(last, new Statement(statements.get(last).card, joined));
        }
        return statements;
    }

    /** A Fortran name in one of the card's fields. */
    String word(int field, String what) {
        return card.name(field, what).toUpperCase(Locale.ROOT);
    }
}
