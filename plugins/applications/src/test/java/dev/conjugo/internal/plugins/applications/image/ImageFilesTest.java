package dev.conjugo.internal.plugins.applications.image;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.Transparency;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.zip.DeflaterInputStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ImageFilesTest {
    @TempDir
    Path folder;

    private Image read(byte[] content) throws IOException {
        return ImageFiles.read(Files.write(folder.resolve("image"), content));
    }

    private Image read(String content) throws IOException {
        return read(content.getBytes(ISO_8859_1));
    }

    private void assertRefused(byte[] content, String reason) {
        assertThatThrownBy(() -> read(content))
                .isInstanceOf(ImageFormatException.class)
                .hasMessageContaining(reason);
    }

    private static byte[] encode(BufferedImage image, String format) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        assertThat(ImageIO.write(image, format, out)).isTrue();
        return out.toByteArray();
    }

    private static BufferedImage random(int channels, int bits, boolean hasAlpha) {
        ColorModel model = new ComponentColorModel(
                ColorSpace.getInstance(channels == 1 ? ColorSpace.CS_GRAY : ColorSpace.CS_sRGB),
                hasAlpha,
                false,
                hasAlpha ? Transparency.TRANSLUCENT : Transparency.OPAQUE,
                bits == 8 ? DataBuffer.TYPE_BYTE : bits == 16 ? DataBuffer.TYPE_USHORT : DataBuffer.TYPE_FLOAT);
        BufferedImage image = new BufferedImage(model, model.createCompatibleWritableRaster(31, 40), false, null);
        int[] samples = new SplittableRandom(1)
                .ints(31 * 40 * 4, 0, bits == 8 ? 256 : 65_536)
                .toArray();
        image.getRaster().setPixels(0, 0, 31, 40, samples);
        return image;
    }

    private static int[] ints(char[] samples) {
        return new String(samples).chars().toArray();
    }

    @ParameterizedTest
    @CsvSource({
        "png, 1, 8, false", "png, 1, 16, false", "png, 1, 8, true", "png, 1, 16, true", "png, 3, 8, false",
        "png, 3, 16, true", "tiff, 1, 8, false", "tiff, 1, 16, false", "tiff, 3, 8, true", "tiff, 3, 16, false",
        "bmp, 1, 8, false", "bmp, 3, 8, false"
    })
    void samplesAreReadAndWrittenAsTheyAreStored(String format, int channels, int bits, boolean hasAlpha)
            throws IOException {
        BufferedImage stored = random(channels, bits, hasAlpha);
        Image image = read(encode(stored, format));
        assertThat(image.white()).isEqualTo((1 << bits) - 1);
        assertThat(image.channels()).isEqualTo(channels);
        assertThat(image.hasAlpha()).isEqualTo(hasAlpha);
        int[] all = ints((new String(image.samples()) + new String(image.alpha())).toCharArray());
        for (int band = 0; band < stored.getRaster().getNumBands(); band++) {
            assertThat(Arrays.copyOfRange(all, band * 31 * 40, (band + 1) * 31 * 40))
                    .isEqualTo(stored.getRaster().getSamples(0, 0, 31, 40, band, new int[31 * 40]));
        }
        assertThat(read(PngWriter.write(image))).usingRecursiveComparison().isEqualTo(image);
        assertThat(read(PngWriter.writeNoisy(image))).usingRecursiveComparison().isEqualTo(image);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 4})
    void shallowGreyReachesWhite(int bits) throws IOException {
        int greatest = (1 << bits) - 1;
        byte[] ramp = new byte[greatest + 1];
        for (int i = 0; i <= greatest; i++) {
            ramp[i] = (byte) (255 * i / greatest);
        }
        BufferedImage stored = new BufferedImage(
                3, 1, BufferedImage.TYPE_BYTE_BINARY, new IndexColorModel(bits, ramp.length, ramp, ramp, ramp));
        stored.getRaster().setPixels(0, 0, 3, 1, new int[] {greatest, 0, 1});
        assertThat(ints(read(encode(stored, "png")).samples())).containsExactly(255, 0, 255 / greatest);
    }

    @Test
    void aPaletteGivesItsColoursAndAlpha() throws IOException {
        IndexColorModel palette =
                new IndexColorModel(8, 2, new byte[] {1, 2}, new byte[] {3, 4}, new byte[] {5, 6}, new byte[] {7, -1});
        BufferedImage stored = new BufferedImage(2, 1, BufferedImage.TYPE_BYTE_INDEXED, palette);
        stored.getRaster().setPixels(0, 0, 2, 1, new int[] {1, 0});
        Image image = read(encode(stored, "png"));
        assertThat(ints(image.samples())).containsExactly(2, 1, 4, 3, 6, 5);
        assertThat(ints(image.alpha())).containsExactly(255, 7);
    }

    @Test
    void fiveBitColourReachesWhite() throws IOException {
        BufferedImage stored = new BufferedImage(2, 1, BufferedImage.TYPE_USHORT_565_RGB);
        stored.getRaster().setPixels(0, 0, 2, 1, new int[] {31, 63, 31, 1, 1, 0});
        assertThat(ints(read(encode(stored, "bmp")).samples())).containsExactly(255, 8, 255, 4, 255, 0);
    }

    @Test
    void netpbmComesAsTextOrBinaryWithAnyMaxval() throws IOException {
        Image text = read("P2 # a comment\n3 1\n# another\n1000\n0 500\n1000");
        assertThat(text).usingRecursiveComparison().isEqualTo(new Image(3, 1, 1, 1000, new char[] {0, 500, 1000}));
        assertThat(ints(read(PngWriter.write(text)).samples())).containsExactly(0, 32_768, 65_535);
        assertThat(ints(read("P5\n3 1\n40\n\n #").samples())).containsExactly(10, 32, 35);
        assertThat(ints(read("P5 1 2 65535\n\1\2\377\0").samples())).containsExactly(258, 65_280);
        assertThat(ints(read("P6 2 1 255\n\1\2\3\4\5\6").samples())).containsExactly(1, 4, 2, 5, 3, 6);
    }

    @ParameterizedTest
    @CsvSource({
        "'', is not a PNG",
        "'name,value', is not a PNG",
        "P2 2 2 255 1 2 3, ends too soon",
        "P5 2 2 255 abc, ends too soon",
        "P5 8000 8000 255 abc, ends too soon",
        "P2 1 1 9 10, above its maxval",
        "P2 1 1 0 0, maxval is 0",
        "P2 0 1 255, 0 × 1",
        "P2 1 1 255 -1, whole number",
        "P5 99999999999999999999 99999999999999999999 255, 64 megapixels"
    })
    void badFilesAreRefused(String content, String reason) {
        assertRefused(content.getBytes(ISO_8859_1), reason);
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "jpeg", "bmp", "tiff"})
    void aFileThatIsCutShortIsRefused(String format) throws IOException {
        byte[] whole = encode(random(3, 8, false), format);
        for (int length : new int[] {6, 30, whole.length / 2, whole.length - 40}) {
            assertRefused(Arrays.copyOf(whole, length), "is damaged");
        }
    }

    @Test
    void aHugeHeaderIsRefusedBeforeDecoding() throws IOException {
        byte[] png = encode(random(3, 16, true), "png");
        ByteBuffer.wrap(png).putInt(16, 40_000).putInt(20, 50_000);
        assertRefused(png, "has 40000 × 50000 pixels, and the limit is 64 megapixels");
    }

    /** A file of one row with these 16-bit samples under Deflate, and with these tags and values besides. */
    private static byte[] tiff(ByteOrder order, short[] samples, int... moreTags) throws IOException {
        ByteBuffer plain = ByteBuffer.allocate(2 * samples.length).order(order);
        plain.asShortBuffer().put(samples);
        byte[] strip = new DeflaterInputStream(new ByteArrayInputStream(plain.array())).readAllBytes();
        int[] tags = IntStream.concat(
                        IntStream.of(257, 1, 258, 16, 259, 8, 273, 8, 278, 1, 279, strip.length),
                        IntStream.of(moreTags))
                .toArray();
        ByteBuffer file = ByteBuffer.allocate(400).order(order);
        file.putShort((short) (order == ByteOrder.BIG_ENDIAN ? 0x4d4d : 0x4949))
                .putShort((short) 42)
                .putInt(100)
                .put(strip);
        file.position(100).putShort((short) (tags.length / 2));
        for (int i = 0; i < tags.length; i += 2) {
            file.putShort((short) tags[i])
                    .putShort((short) 3)
                    .putInt(1)
                    .putShort((short) tags[i + 1])
                    .putShort((short) 0);
        }
        return file.array();
    }

    @Test
    void theDifferencesOfADeepTiffAreAddedUp() throws IOException {
        for (ByteOrder order : List.of(ByteOrder.BIG_ENDIAN, ByteOrder.LITTLE_ENDIAN)) {
            Image image = read(tiff(order, new short[] {1000, 30_000, -300}, 256, 3, 262, 1, 317, 2));
            assertThat(ints(image.samples())).containsExactly(1000, 31_000, 30_700);
        }
    }

    @Test
    void cmykIsRefused() throws IOException {
        assertRefused(tiff(ByteOrder.BIG_ENDIAN, new short[4], 256, 1, 262, 5, 277, 4), "CMYK");
    }

    @Test
    void floatingPointSamplesAreRefused() throws IOException {
        assertRefused(encode(random(1, 32, false), "tiff"), "more than 16 bits");
    }

    /** The stored image has six blocks, 1 2 3 above 4 5 6. */
    @ParameterizedTest
    @CsvSource({"1, 123456", "2, 321654", "3, 654321", "4, 456123", "5, 142536", "6, 415263", "7, 635241", "8, 362514"})
    void aJpegIsTurnedAsExifSays(int code, String upright) throws IOException {
        BufferedImage stored = new BufferedImage(24, 16, BufferedImage.TYPE_BYTE_GRAY);
        for (int i = 0; i < 24 * 16; i++) {
            stored.getRaster().setSample(i % 24, i / 24, 0, 40 * (1 + i % 24 / 8 + 3 * (i / 24 / 8)));
        }
        byte[] jpeg = encode(stored, "jpeg");
        byte[] exif = HexFormat.of()
                .parseHex("ffe10022457869660000" + "49492a00080000000100" + "12010300010000000" + code + "000000"
                        + "00000000");
        int afterJfif = 20;
        Image image = read(ByteBuffer.allocate(jpeg.length + exif.length)
                .put(jpeg, 0, afterJfif)
                .put(exif)
                .put(jpeg, afterJfif, jpeg.length - afterJfif)
                .array());
        int across = code <= 4 ? 3 : 2;
        assertThat(image.width()).isEqualTo(8 * across);
        for (int block = 0; block < 6; block++) {
            assertThat((int) image.samples()[8 * (block / across) * image.width() + 8 * (block % across)])
                    .isCloseTo(40 * (upright.charAt(block) - '0'), within(2));
        }
    }
}
