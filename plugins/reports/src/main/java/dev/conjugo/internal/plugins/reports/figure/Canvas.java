package dev.conjugo.internal.plugins.reports.figure;

import java.io.IOException;
import java.util.List;

/** A page to draw on, in points from its top left corner. */
public interface Canvas {
    double FONT_SIZE = 10;

    /** A position on the page, or in a plot's own coordinates. */
    record Point(double x, double y) {}

    void line(List<Point> points, LineStyle style, double width) throws IOException;

    /** Outlined, and filled with the pen's colour or with white. */
    void marker(List<Point> corners, LineStyle style) throws IOException;

    /**
     * Writes text on a baseline through the point.
     *
     * @param anchor 0 to begin there, 0.5 to centre, and 1 to end there
     * @param vertical whether it runs upwards
     */
    void text(Point at, String text, double anchor, boolean vertical) throws IOException;
}
