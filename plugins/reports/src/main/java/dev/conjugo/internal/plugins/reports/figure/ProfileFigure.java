package dev.conjugo.internal.plugins.reports.figure;

import dev.conjugo.internal.plugins.reports.analysis.Profile;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A profile with its axes. Points are (amount, share), and the amount's axis is logarithmic from 1. */
public record ProfileFigure(Profile profile, String amountLabel) {
    static final String SHARE_LABEL = "share of cases solved";
    static final String EMPTY = "Nothing was solved.";

    /** Steps closer than this share of the axis are drawn as one, which keeps a large study's figure small. */
    private static final double RESOLUTION = 1e-3;

    private static final int MARKERS = 6;
    private static final int MOST_TICKS = 8;

    /** The corners at which a curve steps up, from the axis's start to its end. */
    List<Canvas.Point> steps(int method) {
        double closest = Math.pow(profile.end(), RESOLUTION);
        List<Canvas.Point> steps = new ArrayList<>(List.of(at(method, 1)));
        List<Double> amounts = profile.amounts().get(method);
        for (int i = 0; i < amounts.size(); i++) {
            double last = steps.get(steps.size() - 1).x();
            boolean crowded = i + 1 < amounts.size() && amounts.get(i + 1) < last * closest;
            if (amounts.get(i) > last && !crowded) {
                steps.add(at(method, amounts.get(i)));
            }
        }
        steps.add(at(method, profile.end()));
        return steps;
    }

    /** Where a curve's markers go. Each method's are offset, so that curves which coincide all stay visible. */
    List<Canvas.Point> markers(int method) {
        int methods = profile.methods().size();
        int count = methods > 6 ? MARKERS / 2 : MARKERS;
        double end = profile.end();
        return IntStream.range(0, count)
                .mapToObj(k -> at(method, Math.pow(end, (k + (method + 0.5) / methods) / count)))
                .toList();
    }

    /** Powers of two, with round numbers between them on a short axis. */
    List<Double> ticks() {
        double end = profile.end();
        if (end < 4) {
            return DoubleStream.of(1, 1.25, 1.5, 2, 2.5, 3)
                    .filter(tick -> tick <= end)
                    .boxed()
                    .toList();
        }
        double factor = Math.pow(2, Math.ceil(Math.log(end) / Math.log(2) / MOST_TICKS));
        return DoubleStream.iterate(1, tick -> tick <= end, tick -> tick * factor)
                .boxed()
                .toList();
    }

    static String number(double value) {
        return BigDecimal.valueOf(value)
                .round(new MathContext(6))
                .stripTrailingZeros()
                .toPlainString();
    }

    private Canvas.Point at(int method, double amount) {
        return new Canvas.Point(amount, profile.share(method, amount));
    }
}
