package dev.conjugo.internal.audit;

import dev.conjugo.api.LineSearch;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One search along one line. */
record Attempt(TestLine line, double firstTrial, double alpha, List<Double> trials) {
    static Attempt of(LineSearch search, TestLine line, double firstTrial) {
        double alpha = search.search(line, firstTrial);
        return new Attempt(line, firstTrial, alpha, line.trials());
    }

    static List<Attempt> onMoreThuente(LineSearch search) {
        return IntStream.rangeClosed(1, MoreThuenteLines.COUNT)
                .boxed()
                .flatMap(number -> MoreThuenteLines.FIRST_TRIALS.stream()
                        .map(first -> of(search, MoreThuenteLines.function(number), first)))
                .toList();
    }

    /** With first trials from far too short to far too long, and finely spaced, so that some land just outside a condition. */
    static List<Attempt> onSmoothLines(LineSearch search) {
        List<Attempt> attempts = new ArrayList<>();
        for (int i = -60; i <= 60; i++) {
            double first = Math.pow(10, i * Math.abs(i) / 1000.0);
            attempts.add(of(search, new TestLine("(α − 1)²", a -> (a - 1) * (a - 1), a -> 2 * (a - 1), 1), first));
            attempts.add(of(
                    search, new TestLine("α⁴/4 − α", a -> Math.pow(a, 4) / 4 - a, a -> Math.pow(a, 3) - 1, 1), first));
            attempts.add(of(
                    search,
                    new TestLine("α/2 − log(1 + α)", a -> a / 2 - Math.log1p(a), a -> 0.5 - 1 / (1 + a), 1),
                    first));
        }
        return attempts;
    }

    /** The first trial is not finite, and the minimiser lies before the wall. */
    static List<Attempt> intoWalls(LineSearch search) {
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

    /** A search may fail on these. */
    static List<Attempt> onHopelessLines(LineSearch search) {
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
    double remainingSlope() {
        return -line.slope(alpha) / line.slope(0);
    }

    @Override
    public String toString() {
        return line + ", from the trial " + Numbers.show(firstTrial);
    }
}
