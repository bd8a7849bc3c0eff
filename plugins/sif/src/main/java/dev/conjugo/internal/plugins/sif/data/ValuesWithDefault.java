package dev.conjugo.internal.plugins.sif.data;

import java.util.Arrays;

/** A number for each variable, group or element, and a default for those that are given none. */
public final class ValuesWithDefault {
    private double[] values = {};
    private double defaultValue;

    ValuesWithDefault(double defaultValue) {
        this.defaultValue = defaultValue;
    }

    void set(int index, double value) {
        if (index >= values.length) {
            int old = values.length;
            values = Arrays.copyOf(values, 2 * index + 16);
            Arrays.fill(values, old, values.length, Double.NaN);
        }
        values[index] = value;
    }

    void setDefault(double value) {
        defaultValue = value;
    }

    double defaultValue() {
        return defaultValue;
    }

    public double get(int index) {
        return index < values.length && !Double.isNaN(values[index]) ? values[index] : defaultValue;
    }
}
