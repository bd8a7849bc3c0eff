package dev.conjugo.internal.input;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;

/** Compares names as users type them. */
public final class Names {
    private static final int MOST_LISTED = 12;
    private static final int LONGEST_COMPARED = 80;

    private Names() {}

    public static String fold(String name) {
        // A no-break space comes along with text that is pasted from a page.
        return name.replace('\u00a0', ' ').strip().toLowerCase(Locale.ROOT);
    }

    /** Sentences to follow an error: the nearest valid name, and all of them if they are few. */
    public static String advice(String wrong, Collection<String> valid) {
        String folded = fold(wrong.substring(0, Math.min(wrong.length(), LONGEST_COMPARED)));
        String nearest = valid.stream()
                .min(Comparator.comparingInt(name -> remoteness(folded, fold(name))))
                .map(name -> " Did you mean '" + name + "'?")
                .orElse("");
        boolean few = valid.size() > 1 && valid.size() <= MOST_LISTED;
        return few ? nearest + " Valid: " + String.join(", ", valid) + "." : nearest;
    }

    /** Twice the edit distance, except that a name which holds the other whole is as near as one slip. */
    private static int remoteness(String wrong, String name) {
        boolean contained =
                Math.min(wrong.length(), name.length()) >= 4 && (name.contains(wrong) || wrong.contains(name));
        return Math.min(2 * distance(wrong, name), contained ? 3 : Integer.MAX_VALUE);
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
