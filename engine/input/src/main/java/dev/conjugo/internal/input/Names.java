package dev.conjugo.internal.input;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Compares names as users type them. */
public final class Names {
    private static final int MOST_LISTED = 12;
    private static final int LONGEST_COMPARED = 80;
    private static final int MOST_SLIPS = 3;
    private static final int SHORTEST_FRAGMENT = 4;

    /** Operators count as letters, so that raydan/2 is not read as Raydan 2. */
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}+*/^]+");
    /** Papers print these words in a problem's name, or leave them out, as they please. */
    private static final Set<String> OPTIONAL_WORDS = Set.of("the", "and", "function", "cute", "cuter", "cutest");

    private Names() {}

    public static String fold(String name) {
        // A no-break space comes along with text that is pasted from a page.
        return name.replace('\u00a0', ' ').strip().toLowerCase(Locale.ROOT);
    }

    /** What the ways to print a name share: "Extended White &amp; Holst function" and ext-white-holst give the same. */
    public static String withoutStyle(String name) {
        return (fold(name).startsWith("-") ? "-" : "") + String.join("", words(name));
    }

    /** Sentences to follow an error: the nearest valid name if it is near, and all of them if they are few. */
    public static String advice(String wrong, Collection<String> valid) {
        Optional<String> nearest = nearest(wrong, valid);
        String suggestion = nearest.map(name -> " Did you mean '" + name + "'?").orElse("");
        boolean listed = valid.size() > (nearest.isPresent() ? 1 : 0) && valid.size() <= MOST_LISTED;
        return listed ? suggestion + " Valid: " + String.join(", ", valid) + "." : suggestion;
    }

    /** Empty unless a valid name is near. */
    public static Optional<String> nearest(String written, Collection<String> valid) {
        String wrong = written.substring(0, Math.min(written.length(), LONGEST_COMPARED));
        List<String> typed = words(wrong);
        return valid.stream()
                .filter(name -> suggestionRank(typed, words(name)) < Integer.MAX_VALUE)
                .min(Comparator.<String>comparingInt(name -> suggestionRank(typed, words(name)))
                        .thenComparingInt(name -> distance(fold(wrong), fold(name))));
    }

    /** Twice the edit distance between two names. A fragment ranks between one edit and two, and what is not near comes last. */
    private static int suggestionRank(List<String> typed, List<String> name) {
        // Shared first words, such as "ext" or "problem:", do not make the rest any nearer.
        int shared = 0;
        while (shared + 1 < Math.min(typed.size(), name.size())
                && typed.get(shared).equals(name.get(shared))) {
            shared++;
        }
        String a = joined(typed, shared);
        String b = joined(name, shared);
        int edits = distance(a, b);
        int longer = Math.max(a.length(), b.length());
        boolean misspelt = edits < longer && edits <= Math.min(MOST_SLIPS, Math.max(1, longer / 3));
        boolean fragment = beginsAWord(a, name) || (beginsAWord(b, typed) && 2 * b.length() > a.length());
        return Math.min(misspelt ? 2 * edits : Integer.MAX_VALUE, fragment ? 3 : Integer.MAX_VALUE);
    }

    private static boolean beginsAWord(String fragment, List<String> words) {
        return fragment.length() >= SHORTEST_FRAGMENT
                && IntStream.range(0, words.size())
                        .anyMatch(i -> joined(words, i).startsWith(fragment));
    }

    private static String joined(List<String> words, int first) {
        return String.join("", words.subList(first, words.size()));
    }

    private static List<String> words(String name) {
        String abbreviated =
                fold(name).replaceAll("['’]s\\b", "").replace("extended", "ext").replaceAll("generali[sz]ed", "gen");
        return WORD.matcher(abbreviated)
                .results()
                .map(MatchResult::group)
                .filter(word -> !OPTIONAL_WORDS.contains(word))
                .toList();
    }

    /** Insertions, deletions, changes and swaps of neighbours. */
    private static int distance(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int change = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(change, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
