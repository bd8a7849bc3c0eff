package dev.conjugo.internal.plugins.reports.setup;

import static dev.conjugo.internal.plugins.reports.math.MathNode.infix;
import static dev.conjugo.internal.plugins.reports.math.MathNode.row;
import static dev.conjugo.internal.plugins.reports.math.Symbols.indexed;
import static dev.conjugo.internal.plugins.reports.math.Symbols.name;

import dev.conjugo.api.Kind;
import dev.conjugo.api.Part;
import dev.conjugo.api.Report;
import dev.conjugo.internal.plugins.reports.math.MathNode;
import dev.conjugo.internal.plugins.reports.math.MixedText;
import dev.conjugo.internal.plugins.reports.math.Prose;
import dev.conjugo.internal.plugins.reports.math.Symbols;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The methods, stage by stage. Those that share a stage share its sentence.
 *
 * @param citations the bibliography's keys for a part
 */
public record MethodsText(List<Report.Method> methods, Function<Report.UsedPart, List<String>> citations) {
    private static final String NONE = "none";
    private static final String LARGEST_DEFAULT_ROUNDING = "1.0e-10";

    /** Defines the symbols that the formulas use. */
    public static Prose notation() {
        MathNode x = indexed("x", 0);
        MathNode g = indexed("g", 0);
        MathNode d = indexed("d", 0);
        return Prose.of(
                "An iteration is ",
                infix(indexed("x", -1), "=", infix(x, "+", row(indexed("α", 0), d))),
                ". Write ",
                indexed("f", 0),
                " and ",
                g,
                " for the value and the gradient at ",
                x,
                ", and let ",
                infix(indexed("s", 1), "=", infix(x, "−", indexed("x", 1))),
                ", ",
                infix(indexed("y", 1), "=", infix(g, "−", indexed("g", 1))),
                " and ",
                infix(
                        row(name("phi"), MathNode.brackets(name("alpha"))),
                        "=",
                        row(name("f"), MathNode.brackets(infix(x, "+", row(name("alpha"), d))))),
                ". A method that is given by its ",
                indexed("β", 0),
                " takes the direction ",
                infix(d, "=", infix(infix(MathNode.Row.EMPTY, "−", g), "+", row(indexed("β", 0), indexed("d", 1)))),
                ". The first direction is the negative gradient.");
    }

    /** For each method, what follows its label: its direction, or the solver that it is. */
    public Map<String, Prose> directions() {
        Map<String, Prose> directions = new LinkedHashMap<>();
        Map<Prose, String> firstUsers = new HashMap<>();
        for (Report.Method method : methods) {
            Stream.concat(parts(method, Kind.DIRECTION).stream(), parts(method, Kind.SOLVER).stream())
                    .findFirst()
                    .ifPresent(part -> {
                        PartText text = PartText.of(part);
                        Prose lead = text.isTyped()
                                ? Prose.EMPTY
                                : Prose.of(
                                        part.declaration()
                                                .map(Part::summary)
                                                .map(MixedText::of)
                                                .orElse(Prose.of(part.name())),
                                        new Prose.Citation(citations.apply(part)),
                                        text.inline().isEmpty() ? "" : ", ");
                        String earlier =
                                firstUsers.putIfAbsent(Prose.of(lead, text.formula(), text.clauses()), method.label());
                        directions.put(
                                method.label(),
                                earlier == null
                                        ? Prose.of(lead, text.inline(), ".")
                                        : Prose.of("the direction of ", earlier, withConstants(text)));
                    });
        }
        Set<Prose.Span> given = new HashSet<>();
        directions.replaceAll((label, text) -> text.withoutGlossesIn(given));
        return directions;
    }

    /** The paragraphs on the other stages. */
    public List<Prose> stages() {
        return Stream.of(
                        stage(Kind.LINE_SEARCH, "line search"),
                        Prose.sentences(List.of(stage(Kind.INITIAL_STEP, "first trial step"), acceleration())),
                        stage(Kind.PRECONDITIONER, "preconditioner"),
                        Prose.sentences(List.of(stage(Kind.RESTART, "restart rule"), safeguard(), plainSymbols())))
                .filter(paragraph -> !paragraph.isEmpty())
                .toList();
    }

    private Prose stage(Kind kind, String noun) {
        Map<List<Object>, List<Report.Method>> groups = new LinkedHashMap<>();
        for (Report.Method method : methods) {
            List<Object> key = parts(method, kind).stream()
                    .<Object>map(part -> List.of(part.name(), part.arguments()))
                    .toList();
            if (!key.isEmpty()) {
                groups.computeIfAbsent(key, any -> new ArrayList<>()).add(method);
            }
        }
        Set<Prose> stated = new HashSet<>();
        List<Prose> sentences = new ArrayList<>();
        for (List<Report.Method> group : groups.values()) {
            List<Report.UsedPart> parts = parts(group.get(0), kind);
            if (parts.size() == 1
                    && parts.get(0).name().equals(NONE)
                    && group.size() == methods.size()
                    && group.size() > 1) {
                return Prose.sentences(
                        List.of(Prose.of("No method uses a " + noun + "."), withoutSearch(parts.get(0))));
            }
            for (int i = 0; i < parts.size(); i++) {
                sentences.add(Prose.of(
                        i == 0 ? subject(group) : group.size() == 1 ? "It also" : "They also",
                        group.size() == 1 ? " uses " : " use ",
                        describe(parts.get(i), noun, stated)));
            }
        }
        if (kind == Kind.INITIAL_STEP
                && methods.stream()
                        .flatMap(method -> parts(method, kind).stream())
                        .map(PartText::of)
                        .anyMatch(text -> text.isTyped() || text.isIndexed())) {
            sentences.add(
                    MixedText.of("Where a formula needs an earlier step and there is none, the trial is 1/‖gₖ‖."));
        }
        return Prose.sentences(sentences).withoutGlossesIn(new HashSet<>());
    }

    /** A part whose formula has been stated gets only its constants. */
    private Prose describe(Report.UsedPart part, String noun, Set<Prose> stated) {
        PartText text = PartText.of(part);
        if (text.isTyped()) {
            boolean backtracks =
                    part.kind() == Kind.LINE_SEARCH && !part.arguments().containsKey("curvature");
            String lead = switch (part.kind()) {
                case LINE_SEARCH ->
                    backtracks ? "a line search that backtracks until " : "a line search for a step with ";
                case RESTART -> "the restart condition ";
                default -> "the " + noun + " ";
            };
            return Prose.sentences(List.of(Prose.of(lead, text.sentence()), allowance(part)));
        }
        if (part.name().equals(NONE)) {
            return Prose.sentences(List.of(Prose.of("no " + noun + "."), withoutSearch(part)));
        }
        Prose named = Prose.of("the " + noun + " ", new Prose.Emphasis(part.name()));
        if (!stated.add(Prose.of(named, text.formula()))) {
            return Prose.of(named, withConstants(text));
        }
        Prose introduced = Prose.of(
                named,
                new Prose.Citation(citations.apply(part)),
                part.declaration()
                        .map(known -> Prose.of(" (", MixedText.of(withinSentence(known)), ")"))
                        .orElse(Prose.EMPTY));
        return text.formula().isEmpty()
                ? Prose.of(introduced, withConstants(text))
                : Prose.of(introduced, ": ", text.sentence());
    }

    /** The bundled searches show their allowance in their formulas, and a typed one has it unseen. */
    private static Prose allowance(Report.UsedPart typed) {
        String rounding = typed.arguments().getOrDefault("rounding", "");
        if (typed.kind() != Kind.LINE_SEARCH || rounding.matches("0(\\.0*)?")) {
            return Prose.EMPTY;
        }
        return Prose.of(
                "It allows for a relative rounding error in ",
                name("phi"),
                " of up to ",
                Symbols.number(rounding.isEmpty() ? LARGEST_DEFAULT_ROUNDING : rounding)
                        .<Object>map(number -> number)
                        .orElse(rounding),
                ".");
    }

    private static Prose withoutSearch(Report.UsedPart none) {
        return none.kind() == Kind.LINE_SEARCH ? Prose.of("The first trial is then the step.") : Prose.EMPTY;
    }

    private static Prose withConstants(PartText text) {
        return Prose.of(text.constants().isEmpty() ? "" : ", with ", text.constants(), ".");
    }

    /** Its summary, whose first word keeps its capital if it is an author's name or an abbreviation. */
    private static String withinSentence(Part<?> part) {
        String summary = part.summary();
        String word = summary.split("[ ,:]", 2)[0];
        boolean isCommon = word.matches("[A-Z][a-z-]*") && !part.citation().matches("(?s)[^:]*\\b" + word + "\\b.*");
        return isCommon ? word.toLowerCase(Locale.ROOT) + summary.substring(word.length()) : summary;
    }

    /** Acceleration and the safeguard are no parts, so only the pipeline's text shows them. */
    public static boolean isAccelerated(Report.Method method) {
        return method.pipeline().matches("(?s).*; accelerated(; safeguard off)?");
    }

    public static boolean isUnguarded(Report.Method method) {
        return method.pipeline().endsWith("safeguard off");
    }

    private Prose acceleration() {
        List<Report.Method> accelerated = select(MethodsText::isAccelerated);
        return accelerated.isEmpty()
                ? Prose.EMPTY
                : Prose.of(
                        subject(accelerated),
                        accelerated.size() == 1 ? " uses" : " use",
                        MixedText.of(" Andrei's acceleration: if φ′(α) > φ′(0) at the search's step α, the step"
                                + " becomes αφ′(0)/(φ′(0) − φ′(α))."));
    }

    private Prose safeguard() {
        List<Report.Method> ownLoop =
                select(method -> !parts(method, Kind.SOLVER).isEmpty());
        List<Report.Method> unguarded = select(MethodsText::isUnguarded);
        int others = methods.size() - ownLoop.size();
        Prose replaced = Prose.of("is replaced by ", infix(MathNode.Row.EMPTY, "−", indexed("g", 0)));
        Prose effect = unguarded.isEmpty()
                ? replaced
                : unguarded.size() == others
                        ? Prose.of("ends the run")
                        : Prose.of("ends a run of ", labels(unguarded, "or"), ", and otherwise ", replaced);
        return Prose.sentences(List.of(
                others == 0 ? Prose.EMPTY : Prose.of("A direction that is not finite or not downhill ", effect, "."),
                ownLoop.isEmpty()
                        ? Prose.EMPTY
                        : Prose.of(
                                subject(ownLoop),
                                ownLoop.size() == 1 ? " has its" : " have their",
                                " own line search and restarts.")));
    }

    /** Formulas that stay text have the manual's symbols, which have no subscripts. */
    private Prose plainSymbols() {
        boolean areUsed = methods.stream()
                .flatMap(method -> method.parts().stream())
                .filter(part -> part.kind() != Kind.LINE_SEARCH)
                .map(PartText::of)
                .anyMatch(text -> !text.isIndexed() && !text.formula().isEmpty());
        return areUsed
                ? MixedText.of("Outside a line search, symbols without a subscript are those of the step just taken.")
                : Prose.EMPTY;
    }

    private Prose subject(List<Report.Method> group) {
        return group.size() == methods.size() && group.size() > 1
                ? Prose.of(group.size() == 2 ? "Both methods" : "All methods")
                : labels(group, "and");
    }

    private static Prose labels(List<Report.Method> group, String conjunction) {
        return Prose.list(group.stream().map(Report.Method::label).toList(), conjunction);
    }

    private List<Report.Method> select(Predicate<Report.Method> test) {
        return methods.stream().filter(test).toList();
    }

    private static List<Report.UsedPart> parts(Report.Method method, Kind kind) {
        return method.parts().stream().filter(part -> part.kind() == kind).toList();
    }
}
