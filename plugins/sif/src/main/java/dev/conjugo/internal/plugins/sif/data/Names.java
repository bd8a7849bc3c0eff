package dev.conjugo.internal.plugins.sif.data;

import dev.conjugo.internal.plugins.sif.card.SifException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The variables, groups or elements, numbered in the order of their first mention. */
public final class Names {
    private final String kind;
    private final Budget budget;
    private final Map<String, Integer> numbers = new HashMap<>();
    private final List<String> names = new ArrayList<>();
    private int[] lines = new int[16];

    Names(String kind, Budget budget) {
        this.kind = kind;
        this.budget = budget;
    }

    int add(String name) {
        int next = names.size();
        Integer known = numbers.putIfAbsent(name, next);
        if (known != null) {
            return known;
        }
        budget.spendName();
        names.add(name);
        lines = next < lines.length ? lines : Arrays.copyOf(lines, 2 * next);
        lines[next] = budget.line;
        return next;
    }

    boolean has(String name) {
        return numbers.containsKey(name);
    }

    int find(String name) {
        Integer number = numbers.get(name);
        if (number == null) {
            throw SifException.at(budget.line, "the " + kind + " '" + name + "' has not been declared");
        }
        return number;
    }

    public int size() {
        return names.size();
    }

    public String name(int number) {
        return names.get(number);
    }

    int line(int number) {
        return lines[number];
    }

    /** At the line of its first mention. The cause follows its name. */
    public SifException error(int number, String cause) {
        return SifException.at(lines[number], "the " + kind + " '" + name(number) + "' " + cause);
    }
}
