package dev.conjugo.internal.plugins.reports.paper;

import static java.util.stream.Collectors.joining;

import dev.conjugo.internal.plugins.reports.analysis.Tuning;
import dev.conjugo.internal.plugins.reports.text.Escape;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A grid's points as a table, best first on the tuning half. */
public record Ranking(List<String> headings, List<List<String>> rows, String caption) {
    private static final int FIXED_COLUMNS = 6;
    /** In points, beside those. */
    private static final double ROOM_FOR_AXES = 210;

    public static Ranking of(Tuning tuning) {
        List<String> axes = tuning.axes();
        List<String> headings = new ArrayList<>(List.of("Rank"));
        headings.addAll(axes);
        headings.addAll(List.of("Solved", "Tuning half", "Held-out half", "Held-out rank", "All problems"));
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
                "The settings of " + tuning.grid() + ", ranked on the tuning half. " + tuning.meaningOfScores());
    }

    private static String rank(Tuning tuning, Tuning.Point point, ToDoubleFunction<Tuning.Point> score) {
        return Double.isNaN(score.applyAsDouble(point)) ? "–" : String.valueOf(tuning.rank(point, score));
    }

    private static String score(double value) {
        return Double.isNaN(value) ? "–" : String.format(Locale.ROOT, "%.3f", value);
    }

    /** The values of the grid's axes wrap if the page is too narrow for them. */
    String toLatex(String label) {
        LongTable.Size size = LongTable.Size.FOOTNOTE;
        int axes = headings.size() - FIXED_COLUMNS;
        double widest = Math.max(20, ROOM_FOR_AXES / Math.max(1, axes) - 2 * size.padding);
        Function<List<String>, String> line = cells -> LongTable.row(IntStream.range(0, cells.size())
                .mapToObj(column -> column >= 1 && column <= axes
                        ? size.fitted(cells.get(column), widest, "\\raggedleft")
                        : Escape.latex(cells.get(column)))
                .toList());
        return LongTable.PREAMBLE
                + new LongTable(
                                size,
                                Collections.nCopies(headings.size(), "r"),
                                Escape.breakableLatex(caption),
                                label,
                                line.apply(headings))
                        .withRows(rows.stream().map(line).collect(joining()));
    }

    String toMarkdown() {
        Function<List<String>, String> line = cells -> MarkdownTable.line(cells.stream(), Stream.empty());
        return MarkdownTable.PREAMBLE + line.apply(headings) + "|--:".repeat(headings.size()) + "|\n"
                + rows.stream().map(line).collect(joining()) + "\n" + Escape.markdown(caption) + "\n";
    }
}
