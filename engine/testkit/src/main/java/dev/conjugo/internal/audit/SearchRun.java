package dev.conjugo.internal.audit;

import dev.conjugo.api.LineSearch;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One call of a line search on one line: its first trial, the step that it returned, and all the steps that it tried. */
record SearchRun(TestLine line, double firstTrial, double alpha, List<Double> trials) {
    static SearchRun of(LineSearch search, TestLine line, double firstTrial) {
        double alpha = search.search(line, firstTrial);
        return new SearchRun(line, firstTrial, alpha, line.trials());
    }

    static List<SearchRun> onMoreThuente(LineSearch search) {
        return IntStream.rangeClosed(1, MoreThuenteLines.COUNT)
                .boxed()
                .flatMap(number -> MoreThuenteLines.FIRST_TRIALS.stream()
                        .map(first -> of(search, MoreThuenteLines.function(number), first)))
                .toList();
    }

    /** First trials range from far too short to far too long. They are finely spaced, so that some just fail a condition. */
    static List<SearchRun> onSmoothLines(LineSearch search) {
        List<SearchRun> runs = new ArrayList<>();
        for (int i = -60; i <= 60; i++) {
            double first = Math.pow(10, i * Math.abs(i) / 1000.0);
            runs.add(of(search, new TestLine("(α − 1)²", a -> (a - 1) * (a - 1), a -> 2 * (a - 1), 1), first));
            runs.add(of(
                    search, new TestLine("α⁴/4 − α", a -> Math.pow(a, 4) / 4 - a, a -> Math.pow(a, 3) - 1, 1), first));
            runs.add(of(
                    search,
                    new TestLine("α/2 − log(1 + α)", a -> a / 2 - Math.log1p(a), a -> 0.5 - 1 / (1 + a), 1),
                    first));
        }
        return runs;
    }

    /** φ is NaN at the first trial, and its minimiser lies where it is finite. */
    static List<SearchRun> onLinesThatBecomeNaN(LineSearch search) {
        return Stream.of(3.0, 10.0, 1e4)
                .map(first -> of(
                        search,
                        new TestLine(
                                "(α − 1)², which is NaN beyond α = 1.5",
                                a -> a > 1.5 ? Double.NaN : (a - 1) * (a - 1),
                                a -> a > 1.5 ? Double.NaN : 2 * (a - 1),
                                1),
                        first))
                .toList();
    }

    /** Lines on which a search may find no step, but must still end. */
    static List<SearchRun> onPathologicalLines(LineSearch search) {
        return List.of(
                of(
                        search,
                        new TestLine(
                                "a line that is NaN at every α > 0",
                                a -> a > 0 ? Double.NaN : 0,
                                a -> a > 0 ? Double.NaN : -1,
                                1),
                        1),
                of(search, new TestLine("−α, which has no minimum", a -> -a, a -> -1, 1), 1),
                of(search, new TestLine("α with the slope −1, as from a wrong gradient", a -> a, a -> -1, 1), 1),
                of(search, new TestLine("|α − 1|", a -> Math.abs(a - 1), a -> a < 1 ? -1 : 1, 1), 0.3));
    }

    boolean failed() {
        return Double.isNaN(alpha);
    }

    /** φ′(α)/|φ′(0)|. */
    double slopeRatio() {
        return -line.slope(alpha) / line.slope(0);
    }

    @Override
    public String toString() {
        return line + ", from the trial " + Numbers.format(firstTrial);
    }
}
