package dev.conjugo.internal.plugins.reports.html;

import static dev.conjugo.internal.plugins.reports.html.Markup.all;
import static dev.conjugo.internal.plugins.reports.html.Markup.element;
import static dev.conjugo.internal.plugins.reports.html.Markup.row;
import static dev.conjugo.internal.plugins.reports.html.Markup.table;
import static java.util.stream.Collectors.joining;

import dev.conjugo.internal.plugins.reports.analysis.Case;
import dev.conjugo.internal.plugins.reports.analysis.Outcomes;
import dev.conjugo.internal.plugins.reports.analysis.Tuning;
import dev.conjugo.internal.plugins.reports.figure.EffectPlot;
import dev.conjugo.internal.plugins.reports.figure.Svg;
import dev.conjugo.internal.plugins.reports.paper.Ranking;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** For each grid: its pick, the effect of each axis, and all its points ranked. */
record GridsSection(List<Tuning> tunings) {
    /** A longer ranking starts folded. */
    private static final int MOST_ROWS_OPEN = 40;

    Markup markup() throws IOException {
        List<Markup> grids = new ArrayList<>();
        for (Tuning tuning : tunings) {
            grids.add(grid(tuning));
        }
        return grids.isEmpty() ? all() : element("section id=\"grids\"", element("h2", "Grids"), grids.stream());
    }

    private static Markup grid(Tuning tuning) throws IOException {
        List<Markup> plots = new ArrayList<>();
        for (EffectPlot plot : EffectPlot.all(tuning)) {
            plots.add(element(
                    "figure class=\"effect scroll\"",
                    element("figcaption", "The effect of " + plot.axis()),
                    Markup.raw(Svg.element(plot))));
        }
        Ranking ranking = Ranking.of(tuning);
        List<Tuning.Point> points = tuning.byTuningScore();
        Stream<Markup> rows = IntStream.range(0, points.size())
                .mapToObj(i -> row(
                        "td",
                        Stream.concat(
                                ranking.rows().get(i).stream(),
                                Stream.of(points.get(i).label()))));
        return all(
                element("h3", tuning.grid()),
                element("p", tuning.sentence()),
                element("div class=\"charts\"", plots.stream()),
                element("p class=\"note\"", tuning.meaningOfScores(), " Each dot is one point, on all problems."),
                element(
                        ranking.rows().size() > MOST_ROWS_OPEN ? "details" : "details open",
                        element("summary", "All " + ranking.rows().size() + " points, ranked on the tuning half"),
                        table(row("th", Stream.concat(ranking.headings().stream(), Stream.of("Label"))), rows)),
                element(
                        "details",
                        element("summary", "The two halves"),
                        element(
                                "p class=\"note\"",
                                "For tuning: ",
                                problems(tuning.halves().tuning())),
                        element(
                                "p class=\"note\"",
                                "Held out: ",
                                problems(tuning.halves().heldOut()))));
    }

    private static String problems(Outcomes half) {
        return half.cases().stream().map(Case::problem).distinct().sorted().collect(joining(", "));
    }
}
