package dev.conjugo.internal.plugins.reports.setup;

import dev.conjugo.api.Kind;
import dev.conjugo.api.Parameter;
import dev.conjugo.api.Part;
import dev.conjugo.api.Report;
import dev.conjugo.internal.plugins.reports.analysis.Case;
import dev.conjugo.internal.plugins.reports.math.MixedText;
import dev.conjugo.internal.plugins.reports.math.Prose;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** The sentences that go with the table of problems. */
public record ProblemsText(ProblemList problems) {
    /** A study of so few functions is about them, so their definitions are given. */
    private static final int MOST_DEFINED = 3;

    private static final Pattern ON_BOUND = Pattern.compile(" on (its|their) (lower|upper) bound");

    /** Explains each form of start that the table has. */
    public Prose starts() {
        if (!problems.hasStarts()) {
            return Prose.of("Each run begins at its problem's standard starting point.");
        }
        List<String> starts = problems.entries().stream()
                .flatMap(entry -> entry.cases().stream())
                .map(Case::start)
                .distinct()
                .map(PrintedNames::start)
                .toList();
        Map<String, String> forms = new LinkedHashMap<>();
        forms.put("standard", "The standard start is the problem's own.");
        forms.put(".*x₀.*", "A start that is derived from the problem's own calls that x₀.");
        forms.put(".*\\([^#].*", "A list of numbers is repeated until it has n entries.");
        forms.put("#\\d+", "A start that is too long to print has a number.");
        forms.put(".*·.*", "Where a factor scales a start that is 0, each entry becomes that factor.");
        forms.put(
                ".*±.*",
                "After ± comes the largest random move of an entry, relative to the larger of 1 and its size, and then the seed.");
        forms.keySet().removeIf(form -> starts.stream().noneMatch(start -> start.matches(form)));
        return MixedText.of(String.join(" ", forms.values()));
    }

    /** Empty without bounds. Results do not record a problem's own, so those show only in the message of a run that ends on one. */
    public Prose bounds() {
        return problems.entries().stream()
                        .anyMatch(entry -> entry.parameters().containsKey("lower")
                                || entry.parameters().containsKey("upper")
                                || entry.cases().stream()
                                        .flatMap(Case::runs)
                                        .anyMatch(run ->
                                                ON_BOUND.matcher(run.message()).find()))
                ? MixedText.of("Where a problem has bounds on its variables, each trial point is projected onto them,"
                        + " and the gradient's norm is that of P(x − g) − x, where P is that projection.")
                : Prose.EMPTY;
    }

    /** A paragraph for each typed objective, and for each function if there are few. */
    public List<Prose> definitions() {
        List<Prose> paragraphs = new ArrayList<>();
        Map<Object, List<ProblemList.Entry>> groups = new LinkedHashMap<>();
        for (ProblemList.Entry entry : problems.entries()) {
            Optional<Object> key =
                    entry.typed().isEmpty() ? entry.part().map(part -> part) : Optional.of(entry.typed());
            key.ifPresent(known ->
                    groups.computeIfAbsent(known, any -> new ArrayList<>()).add(entry));
        }
        for (List<ProblemList.Entry> group : groups.values()) {
            ProblemList.Entry first = group.get(0);
            int last = group.get(group.size() - 1).number();
            Prose subject = Prose.of(
                    group.size() == 1 ? "Problem " : "Problems ",
                    group.size() > 2 && last - first.number() == group.size() - 1
                            ? first.number() + "–" + last
                            : Prose.list(
                                    group.stream()
                                            .map(ProblemList.Entry::number)
                                            .toList(),
                                    "and"));
            if (!first.typed().isEmpty()) {
                paragraphs.add(Prose.of(
                        subject,
                        group.size() == 1 ? " minimises " : " minimise ",
                        PartText.of(Kind.PROBLEM, first.typed(), Optional.empty())
                                .sentence()));
            } else if (groups.size() <= MOST_DEFINED) {
                first.part()
                        .flatMap(Report.UsedPart::declaration)
                        .ifPresent(part -> paragraphs.add(declared(subject, part, group)));
            }
        }
        return paragraphs;
    }

    /** Its parameters keep their names, as their values are in the table. Later notes tend to be on its use, and are left out. */
    private static Prose declared(Prose subject, Part<?> part, List<ProblemList.Entry> group) {
        Map<String, String> named = new HashMap<>();
        List<Prose> meanings = new ArrayList<>();
        for (Parameter<?> parameter : part.parameters()) {
            if (group.stream().anyMatch(entry -> entry.parameters().containsKey(parameter.name()))) {
                named.put(parameter.name(), "");
                meanings.add(
                        Prose.of(new Prose.Emphasis(parameter.name()), " (", MixedText.of(parameter.meaning()), ")"));
            }
        }
        PartText text = PartText.of(Kind.PROBLEM, named, Optional.of(part));
        return Prose.sentences(List.of(
                Prose.of(subject, ": ", MixedText.of(part.summary()), "."),
                text.formula().isEmpty()
                        ? Prose.EMPTY
                        : Prose.of(
                                "The objective is ",
                                new PartText(text.formula(), text.clauses(), Prose.EMPTY, false, text.isIndexed())
                                        .sentence()),
                MixedText.of(part.notes().stream().findFirst().orElse("")),
                meanings.isEmpty()
                        ? Prose.EMPTY
                        : Prose.of(
                                meanings.size() == 1 ? "The parameter is " : "The parameters are ",
                                Prose.list(meanings, "and"),
                                ".")));
    }
}
