package dev.conjugo.internal.cli;

import dev.conjugo.internal.core.pipeline.BoundSide;
import dev.conjugo.internal.input.Place;
import dev.conjugo.internal.input.yaml.Node;
import dev.conjugo.internal.input.yaml.YamlReader;
import dev.conjugo.internal.study.file.PointRole;
import dev.conjugo.internal.study.plan.Start;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The value of {@code --start}, {@code --lower} or {@code --upper}: a pattern, values by name, or a file. */
record PointArgument(Place place, String text, PointRole role) {
    private static final Pattern PAIR = Pattern.compile("\\s*+([^=,;]++)=\\s*+([^\\s=,;]*+)\\s*+[,;]?\\s*+");

    /** As a study writes it. */
    Node toNode() {
        Node.Mapping empty = new Node.Mapping(place, List.of());
        if (isFile()) {
            return empty.with(Start.FILE, new Node.Scalar(place, text));
        }
        return byName().<Node>map(values -> empty.with(Start.UNKNOWNS, values)).orElseGet(this::pattern);
    }

    /** A bound that is a number stays one, even if a stray file has that name. */
    boolean isFile() {
        boolean isBound = role.side().isPresent() && BoundSide.isNumberOrInfinite(text.strip());
        return !isBound && (new File(text).isFile() || text.matches("(?i).*\\.(txt|csv|tsv|dat)"));
    }

    private Node pattern() {
        return new Node.Sequence(
                place,
                Stream.of(text.replaceAll("^\\s*\\[|]\\s*$", "").strip().split("\\s*,\\s*|\\s+", -1))
                        .<Node>map(number -> new Node.Scalar(place, number))
                        .toList());
    }

    Optional<Node.Mapping> byName() {
        if (text.strip().startsWith("{")) {
            return Optional.of(YamlReader.readArgument(text, place).mapping(role.indefinite() + " by name"));
        }
        if (!text.contains("=")) {
            return Optional.empty();
        }
        List<Node.Entry> entries = new ArrayList<>();
        Matcher pair = PAIR.matcher(text);
        for (int at = 0; at < text.length(); at = pair.end()) {
            if (!pair.region(at, text.length()).lookingAt()) {
                throw place.error("'" + text.substring(at) + "' does not begin with NAME=VALUE. Write "
                        + role.indefinite() + " by name as in a=1.5,b=2, with a point in each decimal");
            }
            entries.add(new Node.Entry(
                    new Node.Scalar(place, pair.group(1).strip()), new Node.Scalar(place, pair.group(2))));
        }
        return Optional.of(new Node.Mapping(place, entries));
    }
}
