package dev.conjugo.internal.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.image.BufferedImage;
import java.awt.image.Raster;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Image restoration and sparse recovery, as a user runs them. */
class ApplicationsIT {
    private static final int SIDE = 96;

    @TempDir
    Path home;

    private Cli cli;

    @BeforeEach
    void install() throws IOException {
        Checkout.install(home);
        cli = Cli.brief(home);
        writeRamp(home.resolve("ramp.png"), 0);
        writeRamp(home.resolve("scan.png"), 0.4);
    }

    /** A plane of grey, which is its own restoration away from the border. */
    static void writeRamp(Path file, double noise) throws IOException {
        BufferedImage image = new BufferedImage(SIDE, SIDE, BufferedImage.TYPE_BYTE_GRAY);
        SplittableRandom random = new SplittableRandom(1);
        for (int y = 0; y < SIDE; y++) {
            for (int x = 0; x < SIDE; x++) {
                image.getRaster()
                        .setSample(x, y, 0, random.nextDouble() < noise ? 255 * random.nextInt(2) : 20 + x + y);
            }
        }
        ImageIO.write(image, "png", file.toFile());
    }

    /** The content of each picture of a result folder, by its name there. */
    static Map<Path, String> picturesIn(Path results) throws IOException {
        Map<Path, String> pictures = new TreeMap<>();
        try (Stream<Path> files = Files.walk(results.resolve("pictures"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                pictures.put(results.relativize(file), HexFormat.of().formatHex(Files.readAllBytes(file)));
            }
        }
        return pictures;
    }

    private Cli.Result restoreInto(String file) throws Exception {
        return cli.run("solve", "salt-and-pepper", "--set", "noisy=scan.png", "--save", file);
    }

    /**
     * IMAGE_VALUES names a folder of images with values.csv, from another implementation. Its columns are image, noisy, n,
     * f_start, gnorm_start, f_least, psnr_start and psnr.
     */
    @Test
    void theReferenceValuesMatch() throws Exception {
        String name = System.getenv("IMAGE_VALUES");
        assumeTrue(name != null, "IMAGE_VALUES is not set");
        Path folder = Path.of(String.valueOf(name));
        List<String[]> references = Files.readAllLines(folder.resolve("values.csv")).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .toList();
        assertThat(references).isNotEmpty();
        Files.writeString(
                home.resolve("s.yaml"),
                "{methods: auto, report: {files: none}, stop: {gradient: 1.0e-3}, problems: %s}"
                        .formatted(references.stream()
                                .map(row -> "{name: salt-and-pepper, image: '%s', noisy: '%s'}"
                                        .formatted(folder.resolve(row[0]), folder.resolve(row[1])))
                                .toList()));
        cli.run("run", "s.yaml", "--out", "start", "--set", "stop={iterations: 0, norm: 2}")
                .succeeded();
        Cli.java(home).run("run", "s.yaml", "--out", "least").succeeded();
        for (int i = 0; i < references.size(); i++) {
            double[] expected = Stream.of(references.get(i))
                    .skip(2)
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            Map<String, String> start = cli.results("start").get(i);
            Map<String, String> least = cli.results("least").get(i);
            assertThat(number(start, "n")).isEqualTo(expected[0]);
            assertThat(number(start, "f")).isCloseTo(expected[1], withinPercentage(1e-8));
            assertThat(number(start, "gnorm")).isCloseTo(expected[2], withinPercentage(1e-8));
            assertThat(number(least, "f")).isCloseTo(expected[3], withinPercentage(1e-6));
            assertThat(number(start, "psnr")).isCloseTo(expected[4], withinPercentage(1e-8));
            assertThat(number(least, "psnr")).isCloseTo(expected[5], within(0.01));
        }
    }

    private static double number(Map<String, String> row, String column) {
        return Double.parseDouble(row.get(column));
    }

    @Test
    void solveSavesThePictureAndReplacesOnlyItsOwn() throws Exception {
        assertThat(restoreInto("clean.png").succeeded().out())
                .contains("within the tolerance 0.02")
                .doesNotContain("\nx ", "psnr");
        Path clean = home.resolve("clean.png");
        Raster restored = ImageIO.read(clean.toFile()).getRaster();
        for (int y = 8; y < SIDE - 8; y++) {
            for (int x = 8; x < SIDE - 8; x++) {
                assertThat(restored.getSample(x, y, 0)).isEqualTo(20 + x + y);
            }
        }
        restoreInto("clean.png").succeeded();
        assertThat(home.resolve("clean.png.1")).doesNotExist();

        byte[] edited = Files.readAllBytes(clean);
        edited[edited.length - 20]++;
        Files.write(clean, edited);
        assertThat(restoreInto("clean.png").err()).contains("is not a picture that Conjugo saved");
        assertThat(clean).hasBinaryContent(edited);
        assertThat(restoreInto("scan.png").err()).contains("the problem reads that file");
        assertThat(restoreInto("clean.jpg").err()).contains("pictures are saved as PNG");
        assertThat(home.resolve("clean.jpg")).doesNotExist();
    }

    @Test
    void solvePrintsMeasuresAndStillSavesAPoint() throws Exception {
        String problem = "{name: salt-and-pepper, image: ramp.png, noisy: scan.png}";
        assertThat(cli.run("solve", problem, "--save", "x.txt").succeeded().out())
                .containsPattern("\npsnr +[5-8]\\d\\.\\d+\nssim +0\\.99\\d+\nx ");
        assertThat(cli.run("solve", problem, "--start", "x.txt", "--json")
                        .succeeded()
                        .out())
                .contains("\"iterations\": 0,")
                .containsPattern("\"psnr\": [5-8]\\d\\.\\d+, \"ssim\": 0\\.99");
    }

    @Test
    void shardsAndThreadsGiveTheSameMeasuresAndPictures() throws Exception {
        Files.writeString(home.resolve("s.yaml"), """
                methods: [prp+, hz]
                problems:
                  - {name: salt-and-pepper, image: ramp.png, noise: 0.7}
                  - {name: sparse-recovery, length: 256, rows: 96, spikes: 5}
                stop: {gradient: 1.0e-5}
                report: {files: none}
                """);
        assertThat(cli.run("run", "s.yaml", "--out", "whole").succeeded().out())
                .containsPattern("psnr +prp\\+ +hz\nsalt-and-pepper +\\d\\d\\.\\d\\d +\\d\\d\\.\\d\\d\n");
        assertThat(number(cli.results("whole").get(3), "mse")).isLessThan(1e-4);
        cli.run("run", "s.yaml", "--out", "one", "--shard", "1/2", "--threads", "3")
                .succeeded();
        cli.run("run", "s.yaml", "--out", "two", "--shard", "2/2").succeeded();
        assertThat(cli.run("report", "one", "two", "--out", "merged")
                        .succeeded()
                        .out())
                .contains("\nssim ", "\nmse ");
        assertThat(cli.results("merged")).isEqualTo(cli.results("whole"));
        assertThat(picturesIn(home.resolve("merged"))).hasSize(10).isEqualTo(picturesIn(home.resolve("whole")));
    }
}
