package dev.conjugo.internal.study.file;

import dev.conjugo.internal.core.pipeline.BoundSide;
import dev.conjugo.internal.input.yaml.Node;
import dev.conjugo.internal.study.plan.BoundPattern;
import dev.conjugo.internal.study.plan.GivenBounds;
import dev.conjugo.internal.study.plan.Start;
import java.io.File;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads one entry's {@code lower} and {@code upper}: each a number, a pattern, values by name, or a file. */
final class BoundsReader {
    /** A stem and an ending. YAML's .nan has no stem. */
    private static final Pattern FILE_NAME = Pattern.compile(".+\\.\\p{L}\\w+");

    private final Node.Mapping entry;

    /** The members of a suite mostly have the same sizes, and then share their bounds. */
    private final Map<StartReader.Target, GivenBounds> byTarget = new HashMap<>();

    /** @param entry without any parameter of its part that has the name of a side */
    BoundsReader(Node.Mapping entry) {
        this.entry = entry;
    }

    Optional<Node> written(BoundSide side) {
        return entry.find(side.key());
    }

    GivenBounds forTarget(StartReader.Target target) {
        return byTarget.computeIfAbsent(
                target, any -> new GivenBounds(read(BoundSide.LOWER, target), read(BoundSide.UPPER, target)));
    }

    private BoundPattern read(BoundSide side, StartReader.Target target) {
        return BoundPattern.of(
                side, written(side).map(node -> entries(node, side, target)).orElse(List.of()));
    }

    private static List<Double> entries(Node node, BoundSide side, StartReader.Target target) {
        PointRole role = PointRole.of(side);
        Optional<Node> file = fileOf(node);
        List<Double> entries;
        if (file.isPresent()) {
            entries = fromFile(file.get(), role, target);
        } else if (node instanceof Node.Mapping map) {
            entries = byName(StartReader.valuesByName(map), side, target);
        } else {
            entries = side.readPattern(node);
        }
        String count = role.definite() + " has " + entries.size() + " entries";
        for (int n : target.sizes().stream().sorted().toList()) {
            if (entries.size() > n) {
                throw node.error(count + ", and the problem has n = " + n);
            }
            if (!entries.isEmpty() && n % entries.size() != 0) {
                node.place().warn(count + ", which are repeated to fill n = " + n + ". Check that none is missing");
            }
        }
        return entries;
    }

    /** Variables without names are together called x, as a formula in x alone has none. */
    private static List<Double> byName(Node.Mapping values, BoundSide side, StartReader.Target target) {
        if (values.entries().isEmpty()) {
            return List.of();
        }
        return values.find("x")
                .filter(any -> values.entries().size() == 1 && !target.hasNames())
                .map(side::readPattern)
                .orElseGet(() -> NamedValues.of(values, PointRole.of(side)).inOrderFor(target));
    }

    /** A file is named under {@code file}, unless that is an unknown with its bound, or in place of a number. */
    private static Optional<Node> fileOf(Node node) {
        if (node instanceof Node.Mapping map) {
            return map.find(Start.FILE).filter(name -> map.entries().size() == 1 && !isNumber(name));
        }
        return Optional.of(node).filter(name -> name instanceof Node.Scalar text && !isNumber(text) && isFile(text));
    }

    private static boolean isNumber(Node node) {
        return node instanceof Node.Scalar scalar
                && BoundSide.isNumberOrInfinite(scalar.text().strip());
    }

    /** Any other word is taken for a mistyped number. */
    private static boolean isFile(Node.Scalar name) {
        String text = name.text();
        File folder = name.place().folder().toAbsolutePath().toFile();
        File file = new File(text).isAbsolute() ? new File(text) : new File(folder, text);
        return file.isFile() || FILE_NAME.matcher(text).matches();
    }

    private static List<Double> fromFile(Node name, PointRole role, StartReader.Target target) {
        return target.unknowns().stream()
                .filter(names -> !names.isEmpty())
                .flatMap(names -> NamedStartFile.read(StartFile.open(name), names, role).stream())
                .findFirst()
                .map(values -> values.inOrderFor(target))
                .orElseGet(() -> StartFile.read(name, role).patternFor(target.sizes()));
    }
}
