package dev.conjugo.internal.plugins.reports;

import dev.conjugo.api.Arguments;
import dev.conjugo.api.Parameter;
import dev.conjugo.api.Report;
import dev.conjugo.api.RunRecord;
import dev.conjugo.internal.input.InputException;
import dev.conjugo.internal.input.Names;
import dev.conjugo.internal.input.Place;
import dev.conjugo.internal.plugins.reports.analysis.Claim;
import dev.conjugo.internal.plugins.reports.analysis.Findings;
import dev.conjugo.internal.plugins.reports.analysis.Measure;
import dev.conjugo.internal.plugins.reports.analysis.Outcomes;
import dev.conjugo.internal.plugins.reports.analysis.Quantity;
import dev.conjugo.internal.plugins.reports.published.PublishedCounts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The keys under a study's {@code report}. Whatever can be checked without the methods' labels is checked on creation. */
final class Options {
    static final Parameter<String> TITLE = Parameter.text(
                    "title", "the heading of report.html; by default the result folder's name")
            .optional();
    static final Parameter<String> NOTE =
            Parameter.text("note", "a paragraph below the heading").optional();
    static final Parameter<Boolean> SUM_SIZES = Parameter.flag(
                    "sum-sizes", "whether the LaTeX table sums each problem's counts over its sizes")
            .byDefault(false);
    static final Parameter<String> FILES = Parameter.choice(
                    "files", "which files to write", "all", "html", "paper", "none")
            .byDefault("all");

    private static final Parameter<String> BASELINE = Parameter.text(
                    "baseline", "the method or grid with which the others are compared; by default the first")
            .optional();
    private static final Parameter<String> MEASURE = Parameter.choice(
                    "measure", "the quantity by which the verdict compares the methods", Measure.keys())
            .byDefault("cost");
    private static final Parameter<List<String>> COLUMNS = Parameter.list(
                    "columns",
                    "the columns of the LaTeX table for each method: counts such as"
                            + " iterations, time, gnorm, f, or a problem's own measures")
            .byDefault(List.of("iterations", "evaluations", "time"));
    private static final Parameter<List<String>> CURVES = Parameter.list(
                    "curves", "the problems whose convergence curves are drawn for the paper; by default a sample")
            .optional();
    private static final Parameter<String> DIFFERENT_MINIMA = Parameter.choice(
                    "different-minima",
                    "whether profiles, totals and the verdict include the cases in"
                            + " which methods converged to different values of f",
                    "keep",
                    "omit")
            .byDefault("keep");
    private static final Parameter<Double> MINIMUM_TOLERANCE = Parameter.real(
                    "minimum-tolerance",
                    "two final values of f count as different if they differ by more"
                            + " than this times the larger of 1 and their size")
            .byDefault(1e-3)
            .atLeast(0);
    private static final Parameter<Integer> GRID_POINTS = Parameter.integer(
                    "grid-points", "how many of each grid's best points the profiles and tables show")
            .byDefault(6)
            .atLeast(1);
    private static final Parameter<Path> PUBLISHED = Parameter.path(
                    "published", "a CSV file with the counts that a paper published, to show beside the study's")
            .optional();
    private static final Parameter<Map<String, String>> PUBLISHED_AS = Parameter.table(
                    "published-as", "for each method, its name in that file, if that is not its label")
            .optional();
    private static final Parameter<Map<String, String>> CLAIMS = Parameter.table(
                    "claims", "for each method, a paper's claims to test, as in \"iterations 91.7%, solved 100%\"")
            .optional();

    static final List<Parameter<?>> ALL = List.of(
            BASELINE,
            MEASURE,
            COLUMNS,
            SUM_SIZES,
            CURVES,
            DIFFERENT_MINIMA,
            MINIMUM_TOLERANCE,
            GRID_POINTS,
            PUBLISHED,
            PUBLISHED_AS,
            CLAIMS,
            TITLE,
            NOTE,
            FILES);

    final Arguments arguments;
    final Optional<PublishedCounts> published;
    private final Columns columns;

    Options(Arguments arguments) {
        this.arguments = arguments;
        columns = new Columns(COLUMNS, arguments.get(COLUMNS));
        published = arguments.find(PUBLISHED).map(Options::readCounts);
    }

    Findings.Rules rules(List<Report.Method> described) {
        List<String> methods = labels(described);
        List<String> asWritten = described.stream()
                .map(method -> method.grid().orElse(method.label()))
                .distinct()
                .toList();
        List<Claim> claims = new ArrayList<>();
        arguments.find(CLAIMS).orElse(Map.of()).forEach((name, texts) -> {
            String method = label(name, methods).orElseThrow(() -> CLAIMS.refuseEntry(name, noMethod(methods)));
            for (String text : texts.split("(?<=%)\\s*[,;]", -1)) {
                claims.add(Claim.parse(method, text)
                        .orElseThrow(() -> CLAIMS.refuseEntry(
                                name,
                                "has '" + text.strip()
                                        + "'. Write a claim like 'iterations 91.7%', on solved or one of "
                                        + String.join(", ", Measure.keys()))));
            }
        });
        String baseline = arguments
                .find(BASELINE)
                .map(name -> label(
                                name,
                                Stream.concat(asWritten.stream(), methods.stream())
                                        .toList())
                        .orElseThrow(() -> BASELINE.refuse("'" + name + "' " + noMethod(asWritten))))
                .orElse(asWritten.get(0));
        return new Findings.Rules(
                baseline,
                Measure.named(arguments.get(MEASURE)).orElseThrow(),
                arguments.get(MINIMUM_TOLERANCE),
                arguments.get(DIFFERENT_MINIMA).equals("omit"),
                claims,
                arguments.get(GRID_POINTS));
    }

    List<Quantity> columns(Outcomes outcomes) {
        return columns.among(Quantity.AtEnd.measuresOf(outcomes));
    }

    /** The problems named under {@code curves}. It warns of any that cannot be drawn. */
    List<String> curves(Report.Results results) {
        List<String> names = arguments.find(CURVES).orElse(List.of());
        List<String> problems =
                results.runs().stream().map(RunRecord::problem).distinct().toList();
        Place place = Place.argument("report." + CURVES.name());
        if (!names.isEmpty()
                && results.runs().stream().allMatch(run -> results.trace(run).isEmpty())) {
            place.warn("needs traces, and these results have none. Run the study with 'trace: true'");
        }
        names.stream()
                .filter(name -> problems.stream().noneMatch(name::equalsIgnoreCase))
                .forEach(name -> place.warn(
                        "has '" + name + "', which is none of the study's problems." + Names.advice(name, problems)));
        return names;
    }

    /** Our label for each method of the published table. */
    Map<String, String> publishedLabels(List<Report.Method> described) {
        List<String> methods = labels(described);
        Map<String, String> labels = new HashMap<>();
        arguments
                .find(PUBLISHED_AS)
                .orElse(Map.of())
                .forEach((name, theirs) -> labels.put(
                        theirs.toLowerCase(Locale.ROOT),
                        label(name, methods).orElseThrow(() -> PUBLISHED_AS.refuseEntry(name, noMethod(methods)))));
        published.stream()
                .flatMap(counts -> counts.columns().stream())
                .forEach(column -> labels.computeIfAbsent(
                        column.method(),
                        theirs -> label(theirs, methods)
                                .orElseThrow(() ->
                                        PUBLISHED.refuse("has columns for '" + theirs + "', which " + noMethod(methods)
                                                + ". Map it as in published-as: {LABEL: " + theirs + "}"))));
        return labels;
    }

    private static List<String> labels(List<Report.Method> methods) {
        return methods.stream().map(Report.Method::label).toList();
    }

    /** As written if there is such a label, and otherwise in any letter case. */
    private static Optional<String> label(String name, List<String> methods) {
        return methods.contains(name)
                ? Optional.of(name)
                : methods.stream()
                        .filter(method -> method.toUpperCase(Locale.ROOT).equals(name.toUpperCase(Locale.ROOT)))
                        .findFirst();
    }

    private static String noMethod(List<String> methods) {
        return "is none of the study's methods: " + String.join(", ", methods);
    }

    private static PublishedCounts readCounts(Path file) {
        try {
            return PublishedCounts.read(file);
        } catch (IOException failure) {
            throw PUBLISHED.refuse("file " + file
                    + (Files.exists(file) ? " cannot be read: " + failure.getMessage() : " does not exist"));
        } catch (InputException mistake) {
            throw PUBLISHED.refuse("file " + mistake.getMessage());
        }
    }
}
