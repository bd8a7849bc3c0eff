package dev.conjugo.internal.plugins.sif.data;

import dev.conjugo.internal.plugins.sif.card.HeapLimit;
import dev.conjugo.internal.plugins.sif.card.SifException;
import java.util.Locale;

/** Counts the cards that a file runs and the items that it declares, and refuses a file that exceeds the limits. */
public final class SizeLimits {
    public static final long MAX_CARDS = 200_000_000;
    public static final int MAX_ITEMS = 50_000_000;
    private static final int BYTES_OF_A_NAME = 100;
    private static final int BYTES_OF_AN_ENTRY = 64;

    private final long maxCards;
    private long cards;
    private long items;
    private long bytes;

    /** The card being run, to which an error belongs. */
    int line;

    public SizeLimits(long maxCards) {
        this.maxCards = maxCards;
    }

    /** Counts a whole loop at once, so that one which is too long is refused before it starts. */
    void countCards(long count) {
        cards += count;
        if (cards > maxCards) {
            throw SifException.at(
                    line, String.format(Locale.ROOT, "the loops run more than the limit of %,d cards", maxCards));
        }
    }

    void countName() {
        countItem(BYTES_OF_A_NAME);
    }

    void countEntry() {
        countItem(BYTES_OF_AN_ENTRY);
    }

    private void countItem(int size) {
        bytes += size;
        if (++items > MAX_ITEMS) {
            throw SifException.at(
                    line,
                    String.format(
                            Locale.ROOT,
                            "the problem has more than the limit of %,d names and coefficients",
                            MAX_ITEMS));
        }
        if (items % 4096 == 0) {
            HeapLimit.check(line, bytes);
        }
    }
}
