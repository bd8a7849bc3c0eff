package dev.conjugo.internal.plugins.reports.figure;

import static java.util.stream.Collectors.joining;

import dev.conjugo.internal.plugins.reports.analysis.Tuning;
import dev.conjugo.internal.plugins.reports.text.Escape;
import dev.conjugo.internal.plugins.reports.text.Output;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A figure as a tikzpicture, which takes the paper's own fonts. */
public final class Pgfplots {
    private static final String LEGEND =
            "  legend pos=outer north east, legend cell align=left, legend style={draw=none, font=\\small}]\n";
    private static final String END = "\\end{axis}\n\\end{tikzpicture}\n";

    private Pgfplots() {}

    public static String of(ProfileFigure figure) {
        List<String> methods = figure.profile().methods();
        StringBuilder out = begin(methods.size());
        String ticks = figure.ticks().stream().map(ProfileFigure::number).collect(joining(","));
        out.append("\\begin{axis}[width=9.5cm, height=7cm, xmode=log, xmin=1, xmax="
                + ProfileFigure.number(figure.profile().end())
                + ", ymin=0, ymax=" + ProfilePlot.HIGHEST_SHARE + ",\n  xtick={" + ticks + "}, xticklabels={" + ticks
                + "},"
                + " grid=major, grid style={black!12},\n  xlabel={" + Escape.latex(figure.amountLabel()) + "}, ylabel={"
                + ProfileFigure.SHARE_LABEL + "},\n"
                + LEGEND);
        for (int method = 0; method < methods.size(); method++) {
            String line = line(method);
            String marker = marker(method);
            out.append("\\addplot[" + line + ", const plot, forget plot] coordinates {"
                    + coordinates(figure.steps(method)) + "};\n");
            out.append("\\addplot[" + line + ", " + marker + ", only marks, forget plot] coordinates {"
                    + coordinates(figure.markers(method)) + "};\n");
            out.append("\\addlegendimage{" + line + ", " + marker + "}\\addlegendentry{"
                    + Escape.latex(methods.get(method)) + "}\n");
        }
        if (figure.profile().isEmpty()) {
            out.append("\\node at (rel axis cs:0.5,0.5) {" + ProfileFigure.EMPTY + "};\n");
        }
        return out + END;
    }

    public static String of(EffectPlot plot) {
        List<Tuning.Level> levels = plot.levels();
        String ticks = plot.ticks().stream().map(ProfileFigure::number).collect(joining(","));
        StringBuilder out = begin(EffectPlot.LINES.size());
        out.append("\\begin{axis}[width=9.5cm, height=6cm, ymode=log, ymin=1, ymax=" + ProfileFigure.number(plot.end())
                + ", xmin=-0.5, xmax=" + (levels.size() - 0.5)
                + ",\n  xtick={0,...," + (levels.size() - 1) + "}, xticklabels={"
                + levels.stream()
                        .map(level -> "{" + Escape.latex(EffectPlot.label(level)) + "}")
                        .collect(joining(","))
                + "},\n  ytick={" + ticks + "}, yticklabels={" + ticks
                + "}, ymajorgrids, grid style={black!12},\n  xlabel={" + Escape.latex(plot.axis()) + "}, ylabel={"
                + EffectPlot.SCORE_LABEL + "},\n" + LEGEND);
        List<Canvas.Point> dots = IntStream.range(0, levels.size())
                .boxed()
                .flatMap(level -> levels.get(level).scores().stream().map(score -> new Canvas.Point(level, score)))
                .toList();
        out.append("\\addplot[black!40, only marks, mark=o, mark size=1.2pt, forget plot] coordinates {"
                + coordinates(dots) + "};\n");
        for (int line = 0; line < EffectPlot.LINES.size(); line++) {
            List<Canvas.Point> points = new ArrayList<>();
            for (Tuning.Level level : levels) {
                points.add(new Canvas.Point(points.size(), EffectPlot.scoreOnLine(line, level)));
            }
            out.append("\\addplot[" + line(line) + ", " + marker(line) + "] coordinates {" + coordinates(points)
                    + "};\\addlegendentry{" + EffectPlot.LINES.get(line) + "}\n");
        }
        return out + END;
    }

    private static StringBuilder begin(int styles) {
        StringBuilder out =
                new StringBuilder("% " + Output.MARK + "\n% Needs \\usepackage{pgfplots}.\n\\begin{tikzpicture}\n");
        for (int method = 0; method < styles; method++) {
            out.append("\\definecolor{method" + method + "}{HTML}{"
                    + LineStyle.of(method).hex() + "}\n");
        }
        return out;
    }

    private static String line(int method) {
        List<Integer> dash = LineStyle.of(method).dash();
        String pattern = IntStream.range(0, dash.size())
                .mapToObj(i -> (i % 2 == 0 ? "on " : "off ") + dash.get(i) + "pt")
                .collect(joining(" "));
        return "method" + method + ", thick" + (dash.isEmpty() ? "" : ", dash pattern=" + pattern);
    }

    private static String marker(int method) {
        LineStyle style = LineStyle.of(method);
        String shape = switch (style.marker()) {
            case CIRCLE -> "*";
            case SQUARE -> "square*";
            case TRIANGLE, TRIANGLE_DOWN -> "triangle*";
            case DIAMOND -> "diamond*";
            case PENTAGON -> "pentagon*";
        };
        return "mark=" + shape + ", mark options={solid, semithick, fill="
                + (style.filled() ? "method" + method : "white")
                + (style.marker() == LineStyle.Marker.TRIANGLE_DOWN ? ", rotate=180}" : "}");
    }

    private static String coordinates(List<Canvas.Point> points) {
        return points.stream()
                .map(point -> "(" + ProfileFigure.number(point.x()) + "," + ProfileFigure.number(point.y()) + ")")
                .collect(joining(" "));
    }
}
