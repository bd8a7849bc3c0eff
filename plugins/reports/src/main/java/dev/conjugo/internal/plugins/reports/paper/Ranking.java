package dev.conjugo.internal.plugins.reports.paper;

import static java.util.stream.Collectors.joining;

import dev.conjugo.internal.plugins.reports.analysis.Tuning;
import dev.conjugo.internal.plugins.reports.text.Escape;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** A grid's points as a table, best first on the tuning half. */
public record Ranking(List<String> headings, List<List<String>> rows, String caption) {
    public static Ranking of(Tuning tuning) {
        List<String> axes = tuning.axes();
        List<String> headings = new ArrayList<>(List.of("Rank"));
        headings.addAll(axes);
        headings.addAll(List.of("Solved", "Tuning half", "Held-out half", "Rank there", "All problems"));
        List<List<String>> rows = new ArrayList<>();
        for (Tuning.Point point : tuning.byTuningScore()) {
            List<String> row = new ArrayList<>(List.of(rank(tuning, point, Tuning.Point::tuningScore)));
            axes.forEach(axis -> row.add(point.values().getOrDefault(axis, "–")));
            row.addAll(List.of(
                    point.solved(),
                    score(point.tuningScore()),
                    score(point.heldOutScore()),
                    rank(tuning, point, Tuning.Point::heldOutScore),
                    score(point.score())));
            rows.add(row);
        }
        return new Ranking(
                headings,
                rows,
                "The points of " + tuning.grid() + ", ranked on the tuning half. " + tuning.meaningOfScores());
    }

    private static String rank(Tuning tuning, Tuning.Point point, ToDoubleFunction<Tuning.Point> score) {
        return Double.isNaN(score.applyAsDouble(point)) ? "–" : String.valueOf(tuning.rank(point, score));
    }

    private static String score(double value) {
        return Double.isNaN(value) ? "–" : String.format(Locale.ROOT, "%.3f", value);
    }

    String toLatex() {
        Function<List<String>, String> line =
                cells -> cells.stream().map(Escape::latex).collect(joining(" & ", "", " \\\\\n"));
        String head = "\\toprule\n" + line.apply(headings) + "\\midrule\n";
        return LatexTable.PREAMBLE
                + LatexTable.begin("r".repeat(headings.size()), caption, head)
                + rows.stream().map(line).collect(joining())
                + LatexTable.END;
    }

    String toMarkdown() {
        Function<List<String>, String> line = cells -> MarkdownTable.line(cells.stream(), Stream.empty());
        return MarkdownTable.PREAMBLE + line.apply(headings) + "|--:".repeat(headings.size()) + "|\n"
                + rows.stream().map(line).collect(joining()) + "\n" + Escape.markdown(caption) + "\n";
    }
}
