package dev.conjugo.internal.plugins.reports.figure;

import dev.conjugo.internal.plugins.reports.figure.Canvas.Point;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Lays a figure out: the axes, the curves, and the legend to their right, where it hides nothing. */
public record Plot(Figure figure) implements Drawing {
    private static final double LEFT = 42;
    private static final double TOP = 8;
    private static final double WIDTH = 290;
    private static final double HEIGHT = 200;
    private static final double BOTTOM = 36;
    private static final double LEGEND = LEFT + WIDTH + 12;
    private static final double SAMPLE = 34;
    private static final double ROW = 14;
    private static final double CURVE_WIDTH = 1.1;
    private static final double MARKER_RADIUS = 2.6;
    /** Room above a curve that reaches 1. */
    static final double HIGHEST_SHARE = 1.03;

    /** Without the font at hand, each letter is taken to be wide. */
    @Override
    public double width() {
        double label = figure.profile().methods().stream()
                .mapToDouble(
                        text -> text.codePoints().mapToDouble(Plot::widthInEms).sum())
                .max()
                .orElse(0);
        return LEGEND + SAMPLE + 10 + label * Canvas.FONT_SIZE;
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
        return TOP + Math.max(HEIGHT + BOTTOM, ROW * (figure.profile().methods().size() + 1));
    }

    @Override
    public void draw(Canvas canvas) throws IOException {
        drawAxes(canvas);
        List<String> methods = figure.profile().methods();
        for (int method = 0; method < methods.size(); method++) {
            canvas.line(staircase(figure.steps(method)), Pen.of(method), CURVE_WIDTH);
        }
        for (int method = 0; method < methods.size(); method++) {
            Pen pen = Pen.of(method);
            double y = TOP + ROW * (method + 0.5);
            canvas.line(List.of(new Point(LEGEND, y), new Point(LEGEND + SAMPLE, y)), pen, CURVE_WIDTH);
            canvas.marker(pen.marker().around(new Point(LEGEND + SAMPLE / 2, y), MARKER_RADIUS), pen);
            canvas.text(new Point(LEGEND + SAMPLE + 5, y + 3.5), methods.get(method), 0, false);
            for (Point marker : figure.markers(method)) {
                canvas.marker(pen.marker().around(place(marker.x(), marker.y()), MARKER_RADIUS), pen);
            }
        }
        if (figure.profile().isEmpty()) {
            canvas.text(new Point(LEFT + WIDTH / 2, TOP + HEIGHT / 2), Figure.EMPTY, 0.5, false);
        }
    }

    private void drawAxes(Canvas canvas) throws IOException {
        double end = figure.profile().end();
        for (double tick : figure.ticks()) {
            canvas.line(List.of(place(tick, 0), place(tick, HIGHEST_SHARE)), Pen.GRID, 0.4);
            canvas.text(new Point(place(tick, 0).x(), TOP + HEIGHT + 13), Figure.number(tick), 0.5, false);
        }
        for (int fifth = 0; fifth <= 5; fifth++) {
            double share = fifth / 5.0;
            canvas.line(List.of(place(1, share), place(end, share)), Pen.GRID, 0.4);
            canvas.text(new Point(LEFT - 5, place(1, share).y() + 3.5), Figure.number(share), 1, false);
        }
        canvas.line(
                List.of(place(1, 0), place(end, 0), place(end, HIGHEST_SHARE), place(1, HIGHEST_SHARE), place(1, 0)),
                Pen.FRAME,
                0.6);
        canvas.text(new Point(LEFT + WIDTH / 2, TOP + HEIGHT + 29), figure.amountLabel(), 0.5, false);
        canvas.text(new Point(13, TOP + HEIGHT / 2), Figure.SHARE_LABEL, 0.5, true);
    }

    private List<Point> staircase(List<Point> steps) {
        List<Point> points = new ArrayList<>();
        for (Point step : steps) {
            Point corner = place(step.x(), step.y());
            if (!points.isEmpty()) {
                points.add(new Point(corner.x(), points.get(points.size() - 1).y()));
            }
            points.add(corner);
        }
        return points;
    }

    private Point place(double amount, double share) {
        double logOfEnd = Math.log(figure.profile().end());
        return new Point(LEFT + WIDTH * Math.log(amount) / logOfEnd, TOP + HEIGHT * (1 - share / HIGHEST_SHARE));
    }
}
