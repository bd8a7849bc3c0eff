package dev.conjugo.internal.plugins.sif.data;

import dev.conjugo.internal.plugins.sif.card.Footprint;
import dev.conjugo.internal.plugins.sif.card.SifException;
import java.util.Locale;

/** The limits on what one file may make. */
public final class Budget {
    public static final long MOST_CARDS = 200_000_000;
    public static final int MOST_ITEMS = 50_000_000;
    private static final int BYTES_OF_A_NAME = 100;
    private static final int BYTES_OF_AN_ENTRY = 64;

    private final long mostCards;
    private long cards;
    private long items;
    private long bytes;

    /** The card being run, to which an error belongs. */
    int line;

    public Budget(long mostCards) {
        this.mostCards = mostCards;
    }

    /** For a whole loop at once, so that an absurd one is refused before it starts. */
    void spendCards(long count) {
        cards += count;
        if (cards > mostCards) {
            throw SifException.at(
                    line, String.format(Locale.ROOT, "the loops run more than the limit of %,d cards", mostCards));
        }
    }

    void spendName() {
        spend(BYTES_OF_A_NAME);
    }

    void spendEntry() {
        spend(BYTES_OF_AN_ENTRY);
    }

    private void spend(int size) {
        bytes += size;
        if (++items > MOST_ITEMS) {
            throw SifException.at(
                    line,
                    String.format(
                            Locale.ROOT,
                            "the problem has more than the limit of %,d names and coefficients",
                            MOST_ITEMS));
        }
        if (items % 4096 == 0) {
            Footprint.check(line, bytes);
        }
    }
}
