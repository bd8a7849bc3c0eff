package dev.conjugo.internal.plugins.sif.card;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The cards of one file that are read as SIFDecode reads them, which may not be what their writer meant. */
public final class Warnings {
    /** A file tends to repeat a mistake, so each kind is reported once. */
    public enum Kind {
        TEXT_BEYOND_FIELD,
        TEXT_AFTER_ARRAY_NAME,
        CARD_BEFORE_SECTIONS,
        CARD_WITHOUT_CODE,
        DEFAULT_TYPE_WITHOUT_T
    }

    private final Map<Kind, TreeMap<Integer, String>> causesByLine = new EnumMap<>(Kind.class);

    public Warnings() {}

    public void add(Kind kind, Card card, String cause) {
        causesByLine.computeIfAbsent(kind, key -> new TreeMap<>()).putIfAbsent(card.line(), cause);
    }

    /** For each kind, its first line and cause, and how many other lines have it. */
    public List<String> messages() {
        return causesByLine.values().stream()
                .map(causes -> causes.firstKey() + ": " + causes.firstEntry().getValue() + others(causes.size() - 1))
                .toList();
    }

    private static String others(int count) {
        return count == 0 ? "" : ". Likewise on " + count + (count == 1 ? " more line" : " more lines");
    }
}
