package dev.conjugo.internal.plugins.sif.data;

import dev.conjugo.internal.plugins.sif.card.SifException;
import java.util.Arrays;

/**
 * The variables, groups or elements, numbered in the order of their first mention. It keeps no object for each name, as
 * millions of them would make the garbage collector most of the cost of loading.
 */
public final class Names {
    private final String kind;
    private final SizeLimits limits;
    private final StringBuilder characters = new StringBuilder();
    private int[] starts = new int[16];
    private int[] lines = new int[16];
    private int[] hashes = new int[16];

    /** The next name in each one's bucket, and the first in each bucket, counted from 1. */
    private int[] next = new int[16];

    private int[] buckets = new int[16];
    private int size;

    Names(String kind, SizeLimits limits) {
        this.kind = kind;
        this.limits = limits;
    }

    int add(String name) {
        int known = numberOf(name);
        if (known >= 0) {
            return known;
        }
        limits.countName();
        if (size + 1 == starts.length) {
            grow();
        }
        starts[size + 1] = characters.append(name).length();
        lines[size] = limits.line;
        hashes[size] = name.hashCode();
        link(size);
        return size++;
    }

    boolean has(String name) {
        return numberOf(name) >= 0;
    }

    int find(String name) {
        int number = numberOf(name);
        if (number < 0) {
            throw SifException.at(limits.line, "the " + kind + " '" + name + "' has not been declared");
        }
        return number;
    }

    public int size() {
        return size;
    }

    public String name(int number) {
        return characters.substring(starts[number], starts[number + 1]);
    }

    int line(int number) {
        return lines[number];
    }

    /** At the line of its first mention. The cause follows its name. */
    public SifException error(int number, String cause) {
        return SifException.at(lines[number], "the " + kind + " '" + name(number) + "' " + cause);
    }

    private int numberOf(String name) {
        int number = buckets[bucket(name.hashCode())] - 1;
        while (number >= 0
                && !(hashes[number] == name.hashCode() && name(number).equals(name))) {
            number = next[number] - 1;
        }
        return number;
    }

    private int bucket(int hash) {
        return (hash ^ hash >>> 16) & (buckets.length - 1);
    }

    private void link(int number) {
        next[number] = buckets[bucket(hashes[number])];
        buckets[bucket(hashes[number])] = number + 1;
    }

    private void grow() {
        int capacity = 2 * starts.length;
        starts = Arrays.copyOf(starts, capacity);
        lines = Arrays.copyOf(lines, capacity);
        hashes = Arrays.copyOf(hashes, capacity);
        next = new int[capacity];
        buckets = new int[capacity];
        for (int number = 0; number < size; number++) {
            link(number);
        }
    }
}
