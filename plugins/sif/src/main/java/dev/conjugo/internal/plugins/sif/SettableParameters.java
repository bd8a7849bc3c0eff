package dev.conjugo.internal.plugins.sif;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.conjugo.internal.plugins.sif.card.Card;
import dev.conjugo.internal.plugins.sif.card.Deck;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The parameters that a file marks with $-PARAMETER, and the other values that its comments suggest. */
final class SettableParameters {
    private static final String MARK = "$-PARAMETER";

    private final List<Card> marked;
    private final Map<String, Card> active = new LinkedHashMap<>();

    SettableParameters(Deck deck) {
        marked = Stream.concat(deck.data().stream(), deck.comments().stream())
                .filter(card -> card.text().contains(MARK) && card.code().matches("[IR]E"))
                .sorted(Comparator.comparingInt(Card::line))
                .toList();
        Set<String> names = marked.stream().map(card -> card.field(2)).collect(Collectors.toSet());
        deck.data().stream()
                .filter(card -> !card.isIndicator() && card.code().matches("[IR]E") && names.contains(card.field(2)))
                .forEach(card -> active.put(card.field(2), card));
    }

    /** The file's own spelling of a name. */
    Optional<String> find(String name) {
        return active.containsKey(name)
                ? Optional.of(name)
                : active.keySet().stream().filter(name::equalsIgnoreCase).findFirst();
    }

    boolean isWhole(String name) {
        return requireNonNull(active.get(name)).code().equals("IE");
    }

    Set<String> names() {
        return active.keySet();
    }

    List<String> describe(Map<String, Double> overrides) {
        return active.values().stream()
                .map(card -> {
                    String name = card.field(2);
                    Double override = overrides.get(name);
                    String value = override == null
                            ? card.field(4)
                            : BigDecimal.valueOf(override).stripTrailingZeros().toPlainString();
                    return "The parameter " + name + " is " + value + ". The file suggests "
                            + marked.stream()
                                    .filter(each -> each.field(2).equals(name))
                                    .map(SettableParameters::suggestion)
                                    .distinct()
                                    .collect(joining(", "))
                            + ".";
                })
                .toList();
    }

    private static String suggestion(Card card) {
        String remark = card.text()
                .substring(card.text().indexOf(MARK) + MARK.length())
                .strip()
                .replaceAll("\\s+", " ");
        return card.field(4).replaceFirst("\\s*\\$.*", "") + (remark.isEmpty() ? "" : " (" + remark + ")");
    }
}
