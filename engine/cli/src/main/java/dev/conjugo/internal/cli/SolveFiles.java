package dev.conjugo.internal.cli;

import static java.util.stream.Collectors.joining;

import dev.conjugo.api.Status;
import dev.conjugo.internal.core.plugin.ProblemOutputs;
import dev.conjugo.internal.core.solve.Outcome;
import dev.conjugo.internal.input.InputException;
import dev.conjugo.internal.input.Place;
import dev.conjugo.internal.study.plan.Case;
import dev.conjugo.internal.study.plan.InputFiles;
import dev.conjugo.internal.study.plan.PointFile;
import dev.conjugo.internal.study.results.AtomicFiles;
import dev.conjugo.internal.study.results.Trace;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The files that {@code solve} writes. Each may replace only an earlier file of its own kind. */
final class SolveFiles {
    /** The points of these endings are no progress towards a minimum. */
    private static final Set<Status> FAILURES = Set.of(Status.NOT_FINITE, Status.UNBOUNDED, Status.ERROR);

    private static final int MOST_LINKS = 40;
    private static final Pattern PNG = Pattern.compile("(?is).*\\.png");
    private static final Pattern OTHER_IMAGE = Pattern.compile("(?is).*\\.(jpe?g|bmp|tiff?|p[gpn]m|gif|webp)");

    @Option(
            names = "--trace",
            paramLabel = "FILE",
            order = OptionHeadings.OUTPUT,
            description = "Write a CSV file with one row for each iteration.")
    private @Nullable Path traceFile;

    @Option(
            names = "--save",
            paramLabel = "FILE",
            order = OptionHeadings.OUTPUT,
            description = "Write the final point to a file that --start can read. If FILE ends in .png and the"
                    + " problem can draw its solution, write that picture instead.")
    private @Nullable Path pointFile;

    /** Before the run, so that no work is lost to a bad name. */
    void check(Case problem, List<Path> boundFiles) throws IOException {
        List<Path> inputs = new ArrayList<>(boundFiles);
        InputFiles.replacePaths(problem.configured().arguments(), inputs::add);
        refuseInput("--save", pointFile, inputs);
        refuseInput("--trace", traceFile, inputs);
        if (pointFile == null) {
            return;
        }
        Place place = Place.argument("--save " + pointFile);
        if (isNamed(OTHER_IMAGE) && drawsSolutions(problem)) {
            throw place.error("pictures are saved as PNG. Give it a name that ends in .png");
        }
        if (Files.isDirectory(pointFile) || (PointFile.wouldDestroy(pointFile) && !isEarlierPicture(pointFile))) {
            throw place.error("that exists, and is not a " + (isNamed(PNG) ? "picture" : "point")
                    + " that Conjugo saved. Remove it, or choose another name");
        }
        if (!Files.isDirectory(pointFile.toAbsolutePath().resolveSibling(""))) {
            throw place.error("its folder does not exist");
        }
        if (traceFile != null && !isDevice(pointFile) && isSameFile(pointFile, traceFile)) {
            throw place.error("--trace names that file too. Give each a name of its own");
        }
    }

    private boolean isNamed(Pattern form) {
        return pointFile != null && form.matcher(pointFile.toString()).matches();
    }

    private boolean isEarlierPicture(Path file) throws IOException {
        return isNamed(PNG) && PictureFile.isSavedPicture(file);
    }

    /** Only trying can tell. */
    private static boolean drawsSolutions(Case problem) {
        return !new ProblemOutputs(problem.problem())
                .solutionPictures(new double[problem.n()])
                .isEmpty();
    }

    /** The problem's first picture of the point, if that is what --save asks for. */
    Optional<byte[]> pictureToSave(ProblemOutputs outputs, double[] x) {
        return isNamed(PNG) ? outputs.solutionPictures(x).values().stream().findFirst() : Optional.empty();
    }

    /** The data may itself be a saved point or a trace, which could otherwise be replaced. */
    private static void refuseInput(String option, @Nullable Path output, List<Path> inputs) throws IOException {
        for (Path input : inputs) {
            if (output != null && Files.isRegularFile(output) && isSameFile(output, input)) {
                throw Place.argument(option + " " + output).error("the problem reads that file. Choose another name");
            }
        }
    }

    private static boolean isDevice(Path file) {
        return Files.exists(file) && !Files.isRegularFile(file);
    }

    private static boolean isSameFile(Path one, Path other) throws IOException {
        boolean bothExist = Files.exists(one) && Files.exists(other);
        return bothExist ? Files.isSameFile(one, other) : resolved(one).equals(resolved(other));
    }

    /** Through all links, even to a file that does not exist yet. */
    private static Path resolved(Path file) throws IOException {
        Path target = file.toAbsolutePath();
        for (int links = 0; links < MOST_LINKS && Files.isSymbolicLink(target); links++) {
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        Path folder = target.resolveSibling("");
        return Files.isDirectory(folder) ? folder.toRealPath().resolve(target.getFileName()) : target;
    }

    Optional<Trace> openTrace() {
        if (traceFile == null) {
            return Optional.empty();
        }
        Place place = Place.argument("--trace " + traceFile);
        try {
            if (Trace.wouldDestroy(traceFile)) {
                throw place.error("that file exists and is not a trace. Remove it, or choose another name");
            }
            return Optional.of(new Trace(traceFile));
        } catch (IOException failure) {
            throw place.error("cannot be written: " + InputException.explain(failure));
        }
    }

    void closeTrace(Trace trace) {
        try {
            trace.close();
        } catch (IOException failure) {
            throw new OutputException("--trace " + traceFile, failure, "");
        }
    }

    /**
     * A failed run does not replace an earlier point, and neither does a write that fails half way. A run that only fell short
     * keeps a copy of that point, which may be the better one.
     *
     * @param picture is saved in the point's place
     * @param unknowns the names of the point's entries, or none
     * @param start the value of --start. A run that began at the earlier point cannot end above it
     */
    void save(Outcome outcome, Optional<byte[]> picture, List<String> unknowns, String start, PrintWriter err) {
        if (pointFile == null) {
            return;
        }
        String kind = picture.isPresent() ? "picture" : "point";
        boolean exists = Files.isRegularFile(pointFile) && pointFile.toFile().length() > 0;
        if (outcome.progress().x.length == 0
                || !Double.isFinite(outcome.progress().f)
                || (exists && FAILURES.contains(outcome.status()))) {
            err.println("No " + kind + " was saved, as the run ended in '"
                    + outcome.status().key() + "'." + (exists ? " " + pointFile + " stays as it was." : ""));
            return;
        }
        try {
            // A file may also have appeared during the run.
            if (exists
                    && !(picture.isPresent()
                            ? PictureFile.isSavedPicture(pointFile)
                            : PointFile.isSavedPoint(pointFile))) {
                err.println(
                        "The earlier file is not a saved " + kind + ", so it is kept as " + backUp(pointFile) + ".");
            } else if (exists && !outcome.status().isSolved() && !isStart(pointFile, start)) {
                err.println(
                        "The run did not converge, so the earlier " + kind + " is kept as " + backUp(pointFile) + ".");
            }
            if (picture.isPresent()) {
                writePicture(pointFile, PictureFile.marked(picture.get()));
                err.println("The picture is in " + pointFile + ".");
            } else {
                writePoint(pointFile, outcome, unknowns, err);
            }
        } catch (IOException failure) {
            throw new OutputException(
                    "--save " + pointFile, failure, exists ? "The earlier " + kind + " is still there." : "");
        }
    }

    private static void writePicture(Path file, byte[] content) throws IOException {
        if (isDevice(file)) {
            Files.write(file, content);
        } else {
            AtomicFiles.write(resolved(file), content);
        }
    }

    private void writePoint(Path file, Outcome outcome, List<String> unknowns, PrintWriter err) throws IOException {
        if (isDevice(file)) {
            Files.writeString(
                    file, PointFile.lines(outcome.progress().x, unknowns).collect(joining()));
            return;
        }
        AtomicFiles.write(resolved(file), PointFile.lines(outcome.progress().x, unknowns));
        if (isNamed(PNG)) {
            err.println("The problem gave no picture, so " + file + " holds the point, as text.");
        }
        if (outcome.status() == Status.CANCELLED) {
            err.println("To go on from the saved point, add --start " + file + ".");
        }
    }

    private static boolean isStart(Path file, String start) throws IOException {
        return new File(start).isFile() && Files.isSameFile(file, Path.of(start));
    }

    /** As FILE.1, or under the next number that is free. */
    private static Path backUp(Path file) throws IOException {
        Path copy = IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> file.resolveSibling(file.getFileName() + "." + number))
                .filter(name -> !Files.exists(name, LinkOption.NOFOLLOW_LINKS))
                .findFirst()
                .orElseThrow();
        return Files.copy(file, copy);
    }
}
