package dev.conjugo.internal.plugins.reports.figure;

import dev.conjugo.internal.plugins.reports.figure.Canvas.Point;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Lays a figure out: the axes, the curves, and the legend to their right, where it hides nothing. */
public record ProfilePlot(ProfileFigure figure) implements Drawing {
    private static final double LEFT = 42;
    private static final double TOP = 8;
    private static final double WIDTH = 290;
    private static final double HEIGHT = 200;
    private static final double BOTTOM = 36;
    private static final double LEGEND_LEFT = LEFT + WIDTH + 12;
    private static final double LEGEND_LINE_LENGTH = 34;
    private static final double LEGEND_ROW_HEIGHT = 14;
    private static final double CURVE_WIDTH = 1.1;
    private static final double MARKER_RADIUS = 2.6;
    /** The top of the axis, a little above 1 so that a curve at 1 is clear of the frame. */
    static final double HIGHEST_SHARE = 1.03;

    /** The legend's width is overestimated, because an SVG viewer chooses its own font. */
    @Override
    public double width() {
        double label = figure.profile().methods().stream()
                .mapToDouble(text ->
                        text.codePoints().mapToDouble(ProfilePlot::widthInEms).sum())
                .max()
                .orElse(0);
        return LEGEND_LEFT + LEGEND_LINE_LENGTH + 10 + label * Canvas.FONT_SIZE;
    }

    private static double widthInEms(int character) {
        if (character >= 0x2E80) { // Chinese, Japanese and Korean characters are square.
            return 1;
        }
        return character < 0x250 && Character.isLowerCase(character) && character != 'm' && character != 'w'
                ? 0.6
                : 0.95;
    }

    @Override
    public double height() {
        return TOP
                + Math.max(
                        HEIGHT + BOTTOM,
                        LEGEND_ROW_HEIGHT * (figure.profile().methods().size() + 1));
    }

    @Override
    public void draw(Canvas canvas) throws IOException {
        drawAxes(canvas);
        List<String> methods = figure.profile().methods();
        for (int method = 0; method < methods.size(); method++) {
            canvas.line(staircase(figure.steps(method)), LineStyle.of(method), CURVE_WIDTH);
        }
        for (int method = 0; method < methods.size(); method++) {
            LineStyle style = LineStyle.of(method);
            double y = TOP + LEGEND_ROW_HEIGHT * (method + 0.5);
            canvas.line(
                    List.of(new Point(LEGEND_LEFT, y), new Point(LEGEND_LEFT + LEGEND_LINE_LENGTH, y)),
                    style,
                    CURVE_WIDTH);
            canvas.marker(
                    style.marker().around(new Point(LEGEND_LEFT + LEGEND_LINE_LENGTH / 2, y), MARKER_RADIUS), style);
            canvas.text(new Point(LEGEND_LEFT + LEGEND_LINE_LENGTH + 5, y + 3.5), methods.get(method), 0, false);
            for (Point marker : figure.markers(method)) {
                canvas.marker(style.marker().around(toPage(marker.x(), marker.y()), MARKER_RADIUS), style);
            }
        }
        if (figure.profile().isEmpty()) {
            canvas.text(new Point(LEFT + WIDTH / 2, TOP + HEIGHT / 2), ProfileFigure.EMPTY, 0.5, false);
        }
    }

    private void drawAxes(Canvas canvas) throws IOException {
        double end = figure.profile().end();
        for (double tick : figure.ticks()) {
            canvas.line(List.of(toPage(tick, 0), toPage(tick, HIGHEST_SHARE)), LineStyle.GRID, 0.4);
            canvas.text(new Point(toPage(tick, 0).x(), TOP + HEIGHT + 13), ProfileFigure.number(tick), 0.5, false);
        }
        for (int fifth = 0; fifth <= 5; fifth++) {
            double share = fifth / 5.0;
            canvas.line(List.of(toPage(1, share), toPage(end, share)), LineStyle.GRID, 0.4);
            canvas.text(new Point(LEFT - 5, toPage(1, share).y() + 3.5), ProfileFigure.number(share), 1, false);
        }
        canvas.line(
                List.of(
                        toPage(1, 0),
                        toPage(end, 0),
                        toPage(end, HIGHEST_SHARE),
                        toPage(1, HIGHEST_SHARE),
                        toPage(1, 0)),
                LineStyle.FRAME,
                0.6);
        canvas.text(new Point(LEFT + WIDTH / 2, TOP + HEIGHT + 29), figure.amountLabel(), 0.5, false);
        canvas.text(new Point(13, TOP + HEIGHT / 2), ProfileFigure.SHARE_LABEL, 0.5, true);
    }

    private List<Point> staircase(List<Point> steps) {
        List<Point> points = new ArrayList<>();
        for (Point step : steps) {
            Point corner = toPage(step.x(), step.y());
            if (!points.isEmpty()) {
                points.add(new Point(corner.x(), points.get(points.size() - 1).y()));
            }
            points.add(corner);
        }
        return points;
    }

    private Point toPage(double amount, double share) {
        double logOfEnd = Math.log(figure.profile().end());
        return new Point(LEFT + WIDTH * Math.log(amount) / logOfEnd, TOP + HEIGHT * (1 - share / HIGHEST_SHARE));
    }
}
