package dev.conjugo.internal.plugins.reports.figure;

import java.io.IOException;

/** Something that can be drawn as SVG or PDF. Sizes are in points. */
public interface Drawing {
    double width();

    double height();

    void draw(Canvas canvas) throws IOException;
}
