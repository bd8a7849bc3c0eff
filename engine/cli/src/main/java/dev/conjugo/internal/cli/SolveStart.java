package dev.conjugo.internal.cli;

import dev.conjugo.api.Kind;
import dev.conjugo.internal.core.pipeline.BoundSide;
import dev.conjugo.internal.core.pipeline.PartReader;
import dev.conjugo.internal.input.InputException;
import dev.conjugo.internal.input.Place;
import dev.conjugo.internal.input.yaml.Node;
import dev.conjugo.internal.study.file.NamedStartFile;
import dev.conjugo.internal.study.file.NamedValues;
import dev.conjugo.internal.study.file.PointRole;
import dev.conjugo.internal.study.plan.Start;
import java.util.List;
import java.util.Optional;

/** The value of {@code --start}: a pattern, values by name, or a file. */
record SolveStart(String text) {
    private static final Place PLACE = Place.argument("--start");
    private static final String START = "start";
    private static final List<String> CASE_KEYS = List.of("label", "sizes", "starts", START);
    private static final List<String> BOUND_KEYS = List.of(BoundSide.LOWER.key(), BoundSide.UPPER.key());

    /** The problem's entry in a study, with this start. */
    Node.Mapping addTo(Node.Mapping given, PartReader parts) {
        // Under 'start', a map is always a start, which this one replaces. Anything else may be the part's own
        // parameter.
        Node.Mapping problem =
                given.find(START).orElse(null) instanceof Node.Mapping ? given.without(List.of(START)) : given;
        Node.Mapping started = withStart(problem, argument().toNode());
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
        return argument().isFile()
                ? problem.find("data").flatMap(any -> NamedStartFile.read(new Node.Scalar(PLACE, text)))
                : argument().byName().map(values -> NamedValues.of(values, PointRole.START));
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
            Node.Mapping part = problem.without(CASE_KEYS);
            parts.read(parts.identify(Kind.PROBLEM, part, BOUND_KEYS), part, BOUND_KEYS);
            return true;
        } catch (InputException refused) {
            return false;
        }
    }

    private PointArgument argument() {
        return new PointArgument(PLACE, text, PointRole.START);
    }
}
