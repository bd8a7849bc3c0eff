package dev.conjugo.internal.plugins.reports.figure;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.conjugo.internal.plugins.reports.text.Escape;
import dev.conjugo.internal.plugins.reports.text.Output;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.util.Matrix;

/** Figures as PDF, with their font embedded as journals require. The machine's own fonts play no part. */
public final class Pdf implements Closeable {
    private static final String FONT = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";

    private final TrueTypeFont typeface;
    private final Set<String> illegibleTexts = new LinkedHashSet<>();

    public Pdf() throws IOException {
        try (InputStream in = requireNonNull(PDDocument.class.getResourceAsStream(FONT))) {
            typeface = new TTFParser().parse(new RandomAccessReadBuffer(in));
        }
        typeface.setEnableGsub(false);
    }

    public byte[] of(Drawing plot) throws IOException {
        try (PDDocument document = new PDDocument()) {
            PDPage page = new PDPage(new PDRectangle((float) plot.width(), (float) plot.height()));
            document.addPage(page);
            document.getDocumentInformation().setProducer(Output.MARK);
            // Otherwise the time goes into the file's id, and no two drawings are alike.
            document.setDocumentId(0L);
            try (PDPageContentStream content = new PDPageContentStream(document, page)) {
                plot.draw(new Page(
                        content,
                        PDType0Font.load(document, typeface, true),
                        typeface.getUnicodeCmapLookup(),
                        plot.height(),
                        illegibleTexts));
            }
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            document.save(bytes, CompressParameters.NO_COMPRESSION);
            return bytes.toByteArray();
        }
    }

    /** The texts drawn so far in which a character became a question mark. */
    public List<String> illegibleTexts() {
        return List.copyOf(illegibleTexts);
    }

    @Override
    public void close() throws IOException {
        typeface.close();
    }

    private record Page(
            PDPageContentStream content, PDType0Font font, CmapLookup glyphs, double height, Set<String> illegibleTexts)
            implements Canvas {
        @Override
        public void line(List<Point> points, LineStyle style, double width) throws IOException {
            float[] dash = new float[style.dash().size()];
            for (int i = 0; i < dash.length; i++) {
                dash[i] = (float) (style.dash().get(i) * width);
            }
            addPath(points, style, width, dash);
            content.stroke();
        }

        @Override
        public void marker(List<Point> corners, LineStyle style) throws IOException {
            fillWith(style.filled() ? style.colour() : 0xFFFFFF);
            addPath(corners, style, 0.8, new float[0]);
            content.closeAndFillAndStroke();
        }

        @Override
        public void text(Point at, String text, double anchor, boolean vertical) throws IOException {
            String shown = Escape.printable(text)
                    .codePoints()
                    .mapToObj(character -> canShow(character) ? Character.toString(character) : "?")
                    .collect(joining());
            if (!shown.equals(Escape.printable(text))) {
                illegibleTexts.add(text);
            }
            Matrix place =
                    Matrix.getRotateInstance(vertical ? Math.PI / 2 : 0, (float) at.x(), (float) (height - at.y()));
            place.translate((float) (-anchor * font.getStringWidth(shown) * FONT_SIZE / 1000), 0);
            fillWith(0x000000);
            content.beginText();
            content.setFont(font, (float) FONT_SIZE);
            content.setTextMatrix(place);
            content.showText(shown);
            content.endText();
        }

        /** The font has Hebrew letters, but PDFBox would set them from left to right. */
        private boolean canShow(int character) {
            return glyphs.getGlyphId(character) != 0
                    && Character.getDirectionality(character) != Character.DIRECTIONALITY_RIGHT_TO_LEFT;
        }

        private void addPath(List<Point> points, LineStyle style, double width, float[] dash) throws IOException {
            content.setStrokingColor(
                    channel(style.colour(), 16), channel(style.colour(), 8), channel(style.colour(), 0));
            content.setLineWidth((float) width);
            content.setLineDashPattern(dash, 0);
            content.moveTo(
                    (float) points.get(0).x(), (float) (height - points.get(0).y()));
            for (Point point : points.subList(1, points.size())) {
                content.lineTo((float) point.x(), (float) (height - point.y()));
            }
        }

        private void fillWith(int colour) throws IOException {
            content.setNonStrokingColor(channel(colour, 16), channel(colour, 8), channel(colour, 0));
        }

        private static float channel(int colour, int shift) {
            return ((colour >> shift) & 0xFF) / 255f;
        }
    }
}
