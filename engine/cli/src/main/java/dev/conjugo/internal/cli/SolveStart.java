package dev.conjugo.internal.cli;

import dev.conjugo.api.Kind;
import dev.conjugo.internal.core.pipeline.PartReader;
import dev.conjugo.internal.input.InputException;
import dev.conjugo.internal.input.Place;
import dev.conjugo.internal.input.yaml.Node;
import dev.conjugo.internal.input.yaml.YamlReader;
import dev.conjugo.internal.study.file.NamedStartFile;
import dev.conjugo.internal.study.file.NamedValues;
import dev.conjugo.internal.study.plan.Start;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The value of {@code --start}: a pattern, values by name, or a file. */
record SolveStart(String text) {
    private static final Place PLACE = Place.argument("--start");
    private static final Node.Mapping EMPTY = new Node.Mapping(PLACE, List.of());
    private static final Pattern PAIR = Pattern.compile("\\s*+([^=,;]++)=\\s*+([^\\s=,;]*+)\\s*+[,;]?\\s*+");
    private static final String START = "start";
    private static final List<String> CASE_KEYS = List.of("label", "sizes", "starts", START);

    /** The problem's entry in a study, with this start. */
    Node.Mapping addTo(Node.Mapping given, PartReader parts) {
        // Under 'start', a map is always a start, which this one replaces. Anything else may be the part's own
        // parameter.
        Node.Mapping problem =
                given.find(START).orElse(null) instanceof Node.Mapping ? given.without(List.of(START)) : given;
        Node.Mapping started = withStart(problem, start());
        Optional<NamedValues> declared = unknownsFor(problem, parts);
        if (declared.isEmpty()) {
            return started;
        }
        Node.Mapping declaring = withStart(
                problem.without(List.of(START))
                        .with(Start.UNKNOWNS, declared.get().toMapping()),
                new Node.Scalar(PLACE, Start.STANDARD.label()));
        // A problem that stands without these names may take them as labels, or else says which of them is wrong.
        return isValid(declaring, parts) || !isValid(problem, parts) ? declaring : started;
    }

    private static Node.Mapping withStart(Node.Mapping problem, Node start) {
        return problem.with("starts", new Node.Sequence(PLACE, List.of(start)));
    }

    /** Without data, a file's names declare nothing, as a start for x[1] … x[n] may have labels. */
    private Optional<NamedValues> unknownsFor(Node.Mapping problem, PartReader parts) {
        if (problem.find(Start.UNKNOWNS).isPresent() || !takesUnknowns(problem, parts)) {
            return Optional.empty();
        }
        return isFile()
                ? problem.find("data").flatMap(any -> NamedStartFile.read(new Node.Scalar(PLACE, text)))
                : byName().map(NamedValues::of);
    }

    private static boolean takesUnknowns(Node.Mapping problem, PartReader parts) {
        try {
            return parts.identify(Kind.PROBLEM, problem, CASE_KEYS).part().parameters().stream()
                    .anyMatch(parameter -> parameter.name().equals(Start.UNKNOWNS));
        } catch (InputException noPart) {
            // It is a suite, or a mistake that the study's reader explains.
            return false;
        }
    }

    private static boolean isValid(Node.Mapping problem, PartReader parts) {
        try {
            parts.read(Kind.PROBLEM, problem.without(CASE_KEYS));
            return true;
        } catch (InputException refused) {
            return false;
        }
    }

    private Node start() {
        if (isFile()) {
            return EMPTY.with(Start.FILE, new Node.Scalar(PLACE, text));
        }
        return byName().<Node>map(values -> EMPTY.with(Start.UNKNOWNS, values)).orElseGet(this::pattern);
    }

    private boolean isFile() {
        return new File(text).isFile() || text.matches("(?i).*\\.(txt|csv|tsv|dat)");
    }

    private Node pattern() {
        return new Node.Sequence(
                PLACE,
                Stream.of(text.replaceAll("^\\s*\\[|]\\s*$", "").strip().split("\\s*,\\s*|\\s+", -1))
                        .<Node>map(number -> new Node.Scalar(PLACE, number))
                        .toList());
    }

    private Optional<Node.Mapping> byName() {
        if (text.strip().startsWith("{")) {
            return Optional.of(YamlReader.readArgument(text, PLACE).mapping("a start by name"));
        }
        if (!text.contains("=")) {
            return Optional.empty();
        }
        List<Node.Entry> entries = new ArrayList<>();
        Matcher pair = PAIR.matcher(text);
        for (int at = 0; at < text.length(); at = pair.end()) {
            if (!pair.region(at, text.length()).lookingAt()) {
                throw PLACE.error(
                        "'" + text.substring(at) + "' does not begin with NAME=VALUE. Write a start by name as in"
                                + " a=1.5,b=2, with a point in each decimal");
            }
            entries.add(new Node.Entry(
                    new Node.Scalar(PLACE, pair.group(1).strip()), new Node.Scalar(PLACE, pair.group(2))));
        }
        return Optional.of(new Node.Mapping(PLACE, entries));
    }
}
