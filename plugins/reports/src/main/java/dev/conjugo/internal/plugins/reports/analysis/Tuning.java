package dev.conjugo.internal.plugins.reports.analysis;

import dev.conjugo.api.Report;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * One grid's points, ranked.
 *
 * @param points in the order written
 * @param halves of the grid's own methods
 */
public record Tuning(String grid, Measure measure, List<Point> points, Halves halves) {
    /** A failure counts as this many times the costliest solution that any point found. */
    public static final int PENALTY = 10;

    /**
     * A score is the geometric mean of the point's cost over the cheapest point's, each function weighing the same. It
     * is NaN where nothing was solved.
     */
    public record Point(
            String label,
            Map<String, String> values,
            String solved,
            double score,
            double tuningScore,
            double heldOutScore) {}

    /** The scores of the points that share one value of an axis. */
    public record Level(String value, List<Double> scores) {
        public double mean() {
            return Math.exp(scores.stream().mapToDouble(Math::log).average().orElse(Double.NaN));
        }

        public double best() {
            return scores.stream().mapToDouble(score -> score).min().orElse(Double.NaN);
        }
    }

    /** One for each grid, in the order written. */
    static List<Tuning> all(List<Report.Method> methods, Outcomes included, Halves.Split split, Measure measure) {
        Map<String, List<Report.Method>> grids = new LinkedHashMap<>();
        methods.forEach(method -> method.grid()
                .ifPresent(grid ->
                        grids.computeIfAbsent(grid, any -> new ArrayList<>()).add(method)));
        return grids.entrySet().stream()
                .map(grid -> of(grid.getKey(), grid.getValue(), included, split, measure))
                .toList();
    }

    private static Tuning of(
            String grid, List<Report.Method> members, Outcomes included, Halves.Split split, Measure measure) {
        Outcomes own = included.only(members.stream().map(Report.Method::label).toList())
                .where(Case::isRunByAll);
        Halves halves = split.apply(own);
        double[] overall = scores(own, measure);
        double[] tuning = scores(halves.tuning(), measure);
        double[] heldOut = scores(halves.heldOut(), measure);
        List<Point> points = IntStream.range(0, members.size())
                .mapToObj(i -> new Point(
                        members.get(i).label(),
                        members.get(i).gridValues(),
                        own.describeSolved(i),
                        overall[i],
                        tuning[i],
                        heldOut[i]))
                .toList();
        return new Tuning(grid, measure, points, halves);
    }

    private static double[] scores(Outcomes outcomes, Measure measure) {
        List<Outcomes> functions =
                outcomes.where(each -> each.solutions().findAny().isPresent()).byFunction();
        double[] logs = new double[outcomes.methods().size()];
        for (Outcomes function : functions) {
            for (Case each : function.cases()) {
                DoubleSummaryStatistics costs =
                        each.solutions().mapToDouble(measure::floored).summaryStatistics();
                for (int method = 0; method < logs.length; method++) {
                    double cost = each.solution(method).map(measure::floored).orElse(PENALTY * costs.getMax());
                    logs[method] +=
                            Math.log(cost / costs.getMin()) / function.cases().size();
                }
            }
        }
        return Arrays.stream(logs).map(sum -> Math.exp(sum / functions.size())).toArray();
    }

    /** Sorted by the score on the tuning half, so that the held-out half plays no part in the selection. A tie goes to the point written first. */
    public List<Point> byTuningScore() {
        return points.stream()
                .sorted(Comparator.comparingDouble(Point::tuningScore))
                .toList();
    }

    public Point selected() {
        return byTuningScore().get(0);
    }

    /** From 1. Points that tie share a rank. */
    public long rank(Point point, ToDoubleFunction<Point> score) {
        double own = score.applyAsDouble(point);
        return 1
                + points.stream()
                        .filter(other -> score.applyAsDouble(other) < own)
                        .count();
    }

    /** The names of what the grid varies. After a merge, some points may lack one. */
    public List<String> axes() {
        return points.stream()
                .flatMap(point -> point.values().keySet().stream())
                .distinct()
                .toList();
    }

    /** The scores on all problems for each value of the axis, in the order written. */
    public List<Level> effect(String axis) {
        Map<String, List<Double>> levels = new LinkedHashMap<>();
        points.stream()
                .filter(point -> point.values().containsKey(axis) && Double.isFinite(point.score()))
                .forEach(point -> levels.computeIfAbsent(point.values().get(axis), any -> new ArrayList<>())
                        .add(point.score()));
        return levels.entrySet().stream()
                .map(level -> new Level(level.getKey(), level.getValue()))
                .toList();
    }

    public String sentence() {
        Point selected = selected();
        String subject = "Of the " + points.size() + " settings of " + grid + ", ";
        if (Double.isNaN(selected.tuningScore())) {
            return subject
                    + "none solved a case of the tuning half on which all were run, so the first stands for them.";
        }
        String best = subject + selected.label() + " is best on the " + problems(halves.tuning()) + " for tuning. ";
        if (Double.isNaN(selected.heldOutScore())) {
            return best + "No solved problem is left to judge it on, so this may be chance.";
        }
        double[] others =
                points.stream().mapToDouble(Point::heldOutScore).sorted().toArray();
        return best
                + String.format(
                        Locale.ROOT,
                        "On the %s held out it ranks %d, with a score of %.2f, where the best setting has %.2f and the median one %.2f.",
                        problems(halves.heldOut()),
                        rank(selected, Point::heldOutScore),
                        selected.heldOutScore(),
                        others[0],
                        Statistics.median(others));
    }

    private static String problems(Outcomes half) {
        int count = half.functions().size();
        return count + (count == 1 ? " problem" : " problems");
    }

    public String meaningOfScores() {
        return "A score is the geometric mean of a setting's " + measure.key()
                + " divided by the least in the grid, so 1 means the best on every case." + " A failure counts as "
                + PENALTY
                + " times the costliest solved run.";
    }
}
