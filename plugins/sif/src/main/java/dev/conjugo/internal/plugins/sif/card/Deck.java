package dev.conjugo.internal.plugins.sif.card;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A file's cards, split into its three parts: the data, the element functions and the group functions. Each part's heading and ENDATA card are left out.
 *
 * @param comments the comment lines of the data part
 */
public record Deck(List<Card> data, List<Card> elements, List<Card> groups, List<Card> comments) {
    public static final int MAX_BYTES = 64 << 20;

    public static Deck read(Path file) throws IOException {
        if (Files.size(file) > MAX_BYTES) {
            throw SifException.at(0, "is larger than the limit of " + (MAX_BYTES >> 20) + " MB");
        }
        HeapLimit.check(0, 8 * Files.size(file));
        byte[] bytes = Files.readAllBytes(file);
        // A column is a byte, and comments may be in any encoding.
        String text = new String(bytes, StandardCharsets.ISO_8859_1);
        boolean wide = text.startsWith("\u00fe\u00ff") || text.startsWith("\u00ff\u00fe");
        return parse(wide ? new String(bytes, StandardCharsets.UTF_16) : text.replaceFirst("^\u00ef\u00bb\u00bf", ""));
    }

    public static Deck parse(String text) {
        Deck deck = new Deck(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        Splitter splitter = deck.new Splitter();
        text.lines().forEach(splitter::take);
        splitter.finish();
        return deck;
    }

    /** Assigns each line to its part of the file. */
    private final class Splitter {
        private final Map<String, List<Card>> unopened =
                new HashMap<>(Map.of("NAME", data, "ELEMENTS", elements, "GROUPS", groups));
        private @Nullable List<Card> part;
        private boolean free;
        private int line;

        void take(String text) {
            Card card = new Card(++line, text.stripTrailing());
            if (text.startsWith("*")) {
                comments.add(card);
            } else if (!text.isBlank()) {
                (free ? FreeFormat.cards(line, text, !isInData()) : List.of(card)).forEach(this::addCard);
            }
        }

        private boolean isInData() {
            return unopened.size() == 2;
        }

        private void addCard(Card card) {
            if (part == null) {
                open(card);
                return;
            }
            switch (card.isIndicator() ? card.keyword() : "") {
                case "ENDATA" -> {
                    part = null;
                    free = false;
                }
                case "FREE FORMAT" -> free = true;
                case "FIXED FORMAT" -> free = false;
                default -> {
                    if (card.text().replaceFirst("\\$.*", "").stripTrailing().contains("\t")) {
                        throw card.error("a tab hides the columns. Use spaces");
                    }
                    if (!card.text().strip().startsWith("$")) {
                        part.add(card);
                    }
                }
            }
        }

        /** Fortran source may follow the parts. A routine that is called is refused where it is declared. */
        private void open(Card card) {
            String keyword = card.isIndicator() ? card.keyword() : "";
            if (unopened.containsKey("NAME") && !keyword.equals("NAME")) {
                throw card.error("a SIF file begins with a NAME card, in column 1");
            }
            part = unopened.remove(keyword);
            if (part == null && Set.of("NAME", "ELEMENTS", "GROUPS").contains(keyword)) {
                throw card.error("the file has a second " + keyword + " part");
            }
        }

        void finish() {
            if (unopened.containsKey("NAME")) {
                throw SifException.at(0, "has no NAME card, so it is not a SIF file");
            }
            if (part != null) {
                throw SifException.at(line, "the file ends without an ENDATA card");
            }
        }
    }
}
