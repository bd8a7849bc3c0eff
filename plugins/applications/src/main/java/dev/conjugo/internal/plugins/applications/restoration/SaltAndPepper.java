package dev.conjugo.internal.plugins.applications.restoration;

import dev.conjugo.api.Arguments;
import dev.conjugo.api.Parameter;
import dev.conjugo.api.Part;
import dev.conjugo.api.PartProvider;
import dev.conjugo.api.Problem;
import dev.conjugo.internal.plugins.applications.image.Image;
import dev.conjugo.internal.plugins.applications.image.ImageFiles;
import dev.conjugo.internal.plugins.applications.image.ImageFormatException;
import dev.conjugo.internal.plugins.applications.image.SizeLimit;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.pf4j.Extension;

/** Declares {@code salt-and-pepper}, and turns its arguments into a clean and a noisy image. */
@Extension
public final class SaltAndPepper implements PartProvider {
    private static final double USUAL_NOISE = 0.5;
    private static final int USUAL_SEED = 1;

    private static final Parameter<Path> IMAGE =
            Parameter.path("image", "the clean image").optional();
    // These two declare no default, which the results would show beside a given noisy image too.
    private static final Parameter<Double> NOISE = Parameter.real(
                    "noise",
                    "the fraction of the pixel values that are set to black or white, " + USUAL_NOISE + " unless given")
            .above(0)
            .below(1)
            .optional();
    private static final Parameter<Integer> SEED = Parameter.integer(
                    "seed", "the seed of that noise, " + USUAL_SEED + " unless given")
            .optional();
    private static final Parameter<Path> NOISY =
            Parameter.path("noisy", "an image that already contains noise").optional();

    @Override
    public List<Part<?>> parts() {
        return List.of(Part.of(Problem.class, "salt-and-pepper", "Image restoration: removing salt-and-pepper noise")
                .formula("2 Σ √((u_p − u_q)² + 100), over neighbouring pixels p and q of which at least one is noise")
                .citation("Chan, Ho, Nikolova 2005; Cai, Chan, Di Fiore 2007; Wang, Bovik, Sheikh, Simoncelli 2004")
                .note(
                        "The variables are the black or white pixels that an adaptive median filter changes, with windows up to"
                                + " 39 × 39. They start from its output, in grey levels from 0 to 255."
                                + " Each colour channel is treated as a grey image. PSNR is the peak signal-to-noise ratio"
                                + " against the clean image, in decibels, and SSIM is the mean structural similarity, in Gaussian"
                                + " windows of 11 × 11 pixels with deviation 1.5.")
                .note("Unless the parameter noisy is given, noise is added to the clean image,"
                        + " which by default is a built-in one of 512 × 512 pixels. If noisy is"
                        + " given without image, there is no PSNR or SSIM.")
                .note("It reads PNG, JPEG, BMP, TIFF, PGM and PPM, up to " + SizeLimit.TEXT + ".")
                .parameters(IMAGE, NOISE, SEED, NOISY)
                .fallback()
                .factory(SaltAndPepper::create));
    }

    private static Problem create(Arguments arguments) {
        for (Parameter<?> unused : List.of(NOISE, SEED)) {
            if (arguments.find(NOISY).isPresent() && arguments.find(unused).isPresent()) {
                throw unused.refuse("has no effect, as 'noisy' gives the noise. Remove one of the two");
            }
        }
        return new RestorationProblem(() -> {
            try {
                return load(arguments);
            } catch (OutOfMemoryError tooLarge) {
                throw (arguments.find(NOISY).isPresent() ? NOISY : IMAGE)
                        .refuse("does not fit the heap of "
                                + (Runtime.getRuntime().maxMemory() >> 20) + " MB. Set a larger -Xmx in JAVA_OPTS");
            }
        });
    }

    private static RestorationProblem.Images load(Arguments arguments) {
        Optional<Image> given = arguments.find(IMAGE).map(file -> read(IMAGE, file));
        if (arguments.find(NOISY).isPresent()) {
            Image noisy = read(NOISY, arguments.get(NOISY));
            return new RestorationProblem.Images(given.map(clean -> matched(clean, noisy)), detect(noisy, NOISY));
        }
        Image clean = given.orElseGet(TestImage::get);
        Image noisy = withNoise(
                clean,
                arguments.find(NOISE).orElse(USUAL_NOISE),
                arguments.find(SEED).orElse(USUAL_SEED));
        return new RestorationProblem.Images(Optional.of(clean), detect(noisy, NOISE));
    }

    private static Image read(Parameter<Path> parameter, Path file) {
        try {
            return ImageFiles.read(file);
        } catch (ImageFormatException refused) {
            throw parameter.refuse("names " + file + ", which " + refused.getMessage());
        } catch (IOException failure) {
            throw parameter.refuse("names " + file + ", which cannot be read (" + failure + ")");
        }
    }

    /** Editors often save a grey image as colour, so a grey original may stand for all three channels. */
    private static Image matched(Image clean, Image noisy) {
        if (clean.width() != noisy.width() || clean.height() != noisy.height()) {
            throw NOISY.refuse("has " + noisy.width() + " × " + noisy.height() + " pixels, but image has "
                    + clean.width() + " × " + clean.height());
        }
        if (clean.channels() > noisy.channels()) {
            throw NOISY.refuse("is grey, but image is in colour");
        }
        if (clean.channels() == noisy.channels()) {
            return clean;
        }
        char[] samples = new char[noisy.samples().length];
        for (int channel = 0; channel < noisy.channels(); channel++) {
            System.arraycopy(clean.samples(), 0, samples, channel * clean.pixels(), clean.pixels());
        }
        return new Image(clean.width(), clean.height(), noisy.channels(), clean.white(), samples, clean.alpha());
    }

    /** Each sample of each channel becomes black or white, with probability share/2 each. Alpha stays as it is. */
    static Image withNoise(Image clean, double share, int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        char[] samples = clean.samples().clone();
        for (int i = 0; i < samples.length; i++) {
            double draw = random.nextDouble();
            if (draw < share) {
                samples[i] = (char) (draw < share / 2 ? 0 : clean.white());
            }
        }
        return clean.withSamples(samples);
    }

    private static NoiseCandidates detect(Image noisy, Parameter<?> source) {
        NoiseCandidates noise = new NoiseCandidates(noisy);
        if (noise.count() == 0) {
            throw source.refuse(
                    "gives nothing to restore: no pixel is both pure black or white, and unlike those around it");
        }
        return noise;
    }
}
