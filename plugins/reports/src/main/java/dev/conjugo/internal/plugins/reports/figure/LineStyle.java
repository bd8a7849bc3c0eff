package dev.conjugo.internal.plugins.reports.figure;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * How one method is drawn. Dash and marker tell methods apart without the colour.
 *
 * @param colour as 0xRRGGBB
 * @param dash lengths on and off, in line widths
 */
public record LineStyle(int colour, List<Integer> dash, Marker marker, boolean filled) {
    static final LineStyle FRAME = solid(0x000000);
    static final LineStyle GRID = solid(0xDDDDDD);

    /** Okabe and Ito's colours, which survive colour blindness, and five more that are dark enough for paper. */
    private static final List<Integer> COLOURS = List.of(
            0x000000, 0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x882255, 0x332288, 0x999933,
            0x777777, 0x117733);

    private static final List<List<Integer>> DASHES = List.of(
            List.of(),
            List.of(6, 3),
            List.of(1, 2),
            List.of(7, 2, 1, 2),
            List.of(3, 2),
            List.of(7, 2, 1, 2, 1, 2),
            List.of(12, 3));

    /** A regular polygon. */
    public enum Marker {
        CIRCLE(16, 0, 0.9),
        SQUARE(4, 45, 1.15),
        TRIANGLE(3, 90, 1.3),
        DIAMOND(4, 0, 1.2),
        TRIANGLE_DOWN(3, 270, 1.3),
        PENTAGON(5, 90, 1.05);

        private final int corners;
        private final double rotationDegrees;
        private final double size;

        Marker(int corners, double rotationDegrees, double size) {
            this.corners = corners;
            this.rotationDegrees = rotationDegrees;
            this.size = size;
        }

        List<Canvas.Point> around(Canvas.Point centre, double radius) {
            return IntStream.range(0, corners)
                    .mapToObj(corner -> Math.toRadians(rotationDegrees + 360.0 * corner / corners))
                    .map(angle -> new Canvas.Point(
                            centre.x() + size * radius * Math.cos(angle), centre.y() - size * radius * Math.sin(angle)))
                    .toList();
        }
    }

    /** Seven dashes and twelve markers, so 84 methods differ in black and white. */
    public static LineStyle of(int method) {
        int markers = Marker.values().length;
        return new LineStyle(
                COLOURS.get(method % COLOURS.size()),
                DASHES.get(method % DASHES.size()),
                Marker.values()[method % markers],
                method / markers % 2 == 1);
    }

    static LineStyle solid(int colour) {
        return new LineStyle(colour, List.of(), Marker.CIRCLE, false);
    }

    public String hex() {
        return String.format(Locale.ROOT, "%06X", colour);
    }
}
