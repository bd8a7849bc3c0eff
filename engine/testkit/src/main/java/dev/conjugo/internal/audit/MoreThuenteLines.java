package dev.conjugo.internal.audit;

import java.util.List;

/** The six test functions of Moré and Thuente (1994), and their four first trials. */
public final class MoreThuenteLines {
    public static final int COUNT = 6;
    public static final List<Double> FIRST_TRIALS = List.of(1e-3, 1e-1, 1e1, 1e3);

    private MoreThuenteLines() {}

    /** Numbered from 1. */
    public static TestLine function(int number) {
        String name = "Moré and Thuente's function " + number;
        return switch (number) {
            case 1 -> new TestLine(name, a -> -a / (a * a + 2), a -> (a * a - 2) / Math.pow(a * a + 2, 2), 1);
            case 2 ->
                new TestLine(
                        name,
                        a -> Math.pow(a + 0.004, 5) - 2 * Math.pow(a + 0.004, 4),
                        a -> 5 * Math.pow(a + 0.004, 4) - 8 * Math.pow(a + 0.004, 3),
                        1);
            case 3 -> oscillating(name, 0.01, 39 * Math.PI / 2);
            case 4 -> yanai(name, 0.001, 0.001);
            case 5 -> yanai(name, 0.01, 0.001);
            default -> yanai(name, 0.001, 0.01);
        };
    }

    private static TestLine oscillating(String name, double beta, double frequency) {
        return new TestLine(
                name,
                a -> (Math.abs(a - 1) >= beta ? Math.abs(a - 1) : (a - 1) * (a - 1) / (2 * beta) + beta / 2)
                        + (1 - beta) / frequency * Math.sin(frequency * a),
                a -> Math.max(-1, Math.min((a - 1) / beta, 1)) + (1 - beta) * Math.cos(frequency * a),
                1);
    }

    private static TestLine yanai(String name, double beta1, double beta2) {
        double gamma1 = Math.hypot(1, beta1) - beta1;
        double gamma2 = Math.hypot(1, beta2) - beta2;
        return new TestLine(
                name,
                a -> gamma1 * Math.hypot(1 - a, beta2) + gamma2 * Math.hypot(a, beta1),
                a -> gamma1 * (a - 1) / Math.hypot(1 - a, beta2) + gamma2 * a / Math.hypot(a, beta1),
                1);
    }
}
