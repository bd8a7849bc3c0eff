package dev.conjugo.internal.plugins.applications.image;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.awt.image.BufferedImage;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;

/** Reads an image file, whose first bytes and not its name tell its format. Of several images in one file it reads the first. */
public final class ImageFiles {
    /** Java's JPEG reader only warns of these, and fills what is missing with grey. */
    private static final Pattern LOST_DATA = Pattern.compile("(?i)truncated|premature end|bad huffman|instead of RST");

    private static final Set<Long> TIFF_CMYK_AND_LAB = Set.of(5L, 8L, 9L, 10L);

    private ImageFiles() {}

    /** The image, upright as a viewer shows it. */
    public static Image read(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            throw new ImageFormatException(Files.exists(file) ? "is a folder or a device" : "does not exist");
        }
        String start;
        try (InputStream in = Files.newInputStream(file)) {
            start = new String(in.readNBytes(4), ISO_8859_1);
        }
        if (start.matches("(?s)P[2356][\\s#].")) {
            return NetpbmReader.read(file);
        }
        try (ImageInputStream in = new FileImageInputStream(file.toFile())) {
            if (start.equals("\u0089PNG")) {
                return Orientation.ofPng(in).applyTo(Rasters.toImage(decode(in, "png")));
            } else if (start.startsWith("\u00ff\u00d8\u00ff")) {
                return Orientation.ofJpeg(in).applyTo(Rasters.toImage(decode(in, "jpeg")));
            } else if (start.equals("II*\0") || start.equals("MM\0*")) {
                return readTiff(file, TiffDirectory.read(in, 0));
            } else if (start.equals("II+\0") || start.equals("MM\0+")) {
                throw new ImageFormatException("is a BigTIFF file, which Java cannot read. Convert it to TIFF or PNG");
            } else if (start.startsWith("BM")) {
                return Rasters.toImage(decode(in, "bmp"));
            }
        }
        throw new ImageFormatException("is not a PNG, JPEG, BMP, TIFF, PGM or PPM image");
    }

    private static Image readTiff(Path file, TiffDirectory tags) throws IOException {
        // Java would take some of these for RGB, and the fourth ink for alpha.
        if (TIFF_CMYK_AND_LAB.contains(tags.valueOr(TiffDirectory.PHOTOMETRIC, 0))) {
            throw Rasters.neitherGreyNorRgb();
        }
        Optional<TiffPredictor> predictor = TiffPredictor.of(tags);
        try (ImageInputStream in =
                predictor.isPresent() ? predictor.get().openWithout(file) : new FileImageInputStream(file.toFile())) {
            BufferedImage decoded = decode(in, "tiff");
            predictor.ifPresent(used -> used.addUp(decoded));
            return Orientation.of(tags).applyTo(Rasters.toImage(decoded));
        }
    }

    private static BufferedImage decode(ImageInputStream in, String format) throws IOException {
        ImageReader reader = ImageIO.getImageReadersByFormatName(format).next();
        List<String> warnings = new ArrayList<>();
        try {
            in.seek(0);
            reader.setInput(in, true, true);
            reader.addIIOReadWarningListener((source, warning) -> warnings.add(warning));
            SizeLimit.require(reader.getWidth(0), reader.getHeight(0));
            if (!reader.getImageTypes(0).hasNext()) {
                throw Rasters.neitherGreyNorRgb();
            }
            BufferedImage image = reader.read(0);
            for (String warning : warnings) {
                if (LOST_DATA.matcher(warning).find()) {
                    throw ImageFormatException.damaged(warning);
                }
            }
            return image;
        } catch (ImageFormatException refused) {
            throw refused;
        } catch (IOException | RuntimeException failure) { // The JDK's readers throw all kinds at a damaged file.
            throw explain(failure);
        } finally {
            reader.dispose();
        }
    }

    private static ImageFormatException explain(Exception failure) {
        Throwable cause = failure;
        while (cause.getCause() != null) {
            cause = cause.getCause();
        }
        if (cause instanceof OutOfMemoryError tooLarge) {
            throw tooLarge;
        }
        if (cause instanceof EOFException) {
            return ImageFormatException.damaged("it ends too soon");
        }
        return new ImageFormatException("is damaged, or in a variant of its format that Java cannot read"
                + (cause instanceof IOException ? " (" + cause.getMessage() + ")" : ""));
    }
}
