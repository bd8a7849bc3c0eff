package dev.conjugo.internal.plugins.reports.html;

import static dev.conjugo.internal.plugins.reports.text.Escape.json;
import static java.util.stream.Collectors.joining;

import dev.conjugo.api.Report;
import dev.conjugo.api.RunRecord;
import dev.conjugo.api.Status;
import dev.conjugo.internal.plugins.reports.analysis.Case;
import dev.conjugo.internal.plugins.reports.analysis.Findings;
import dev.conjugo.internal.plugins.reports.analysis.Measure;
import dev.conjugo.internal.plugins.reports.figure.LineStyle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.slf4j.LoggerFactory;

/** The runs as JSON, for the page's script. */
final class PageData {
    /** With about a hundred points each, these keep the page to a few megabytes. */
    private static final int MOST_CURVES = 2000;

    private static final int POINTS = 100;

    private final Findings findings;
    private final Report.Results results;
    private int curves;

    PageData(Findings findings, Report.Results results) {
        this.findings = findings;
        this.results = results;
    }

    String toJson(boolean omitsDifferentMinima, Measure measure) throws IOException {
        List<String> labels = findings.all().methods();
        StringJoiner cases = new StringJoiner(",\n", "[", "]");
        for (Case each : findings.all().cases()) {
            StringJoiner runs = new StringJoiner(",", "[", "]");
            for (int method = 0; method < labels.size(); method++) {
                runs.add(each.run(method).isPresent() ? run(each.run(method).get()) : "null");
            }
            cases.add("{\"problem\":" + json(each.problem()) + ",\"parameters\":" + json(each.parameters()) + ",\"n\":"
                    + each.n() + ",\"start\":" + json(each.start()) + ",\"runs\":" + runs + "}");
        }
        String methods = IntStream.range(0, labels.size())
                .mapToObj(method -> "{\"label\":" + json(labels.get(method)) + ",\"colour\":\"#"
                        + LineStyle.of(method).hex() + "\",\"dash\":"
                        + LineStyle.of(method).dash() + "}")
                .collect(joining(",", "[", "]"));
        String floors = Stream.of(Measure.values())
                .map(each -> json(each.key()) + ":" + each.floor())
                .collect(joining(",", "{", "}"));
        return "{\"methods\":" + methods + ",\"floors\":" + floors + ",\"measure\":" + json(measure.key())
                + ",\"fairTimes\":" + findings.fairTimes()
                + ",\"minimumTolerance\":" + findings.minimumTolerance() + ",\"omit\":" + omitsDifferentMinima
                + ",\"mostCurves\":" + (curves > MOST_CURVES ? MOST_CURVES : 0) + ",\"cases\":" + cases + "}";
    }

    /** In the order that the script's {@code unpack} expects. */
    private String run(RunRecord run) throws IOException {
        Optional<Path> trace = results.trace(run).filter(file -> ++curves <= MOST_CURVES);
        return Stream.of(
                        json(run.status().key()),
                        run.iterations(),
                        run.valueEvaluations(),
                        run.gradientEvaluations(),
                        run.restarts(),
                        run.seconds(),
                        run.f(),
                        run.gradientNorm(),
                        json(run.status() == Status.CONVERGED ? "" : run.message()),
                        trace.isPresent() ? curve(trace.get()) : "null")
                .map(value -> value instanceof Double real && !Double.isFinite(real) ? "null" : value.toString())
                .collect(joining(",", "[", "]"));
    }

    /** Evenly spaced rows of a trace, and its last, as [cost, gnorm]. */
    private static String curve(Path trace) throws IOException {
        List<String> lines = Files.readAllLines(trace);
        List<String> header = lines.isEmpty() ? List.of() : List.of(lines.get(0).split(",", -1));
        StringJoiner points = new StringJoiner(",", "[", "]");
        int stride = lines.size() / POINTS + 1;
        try {
            for (int line = 1; line < lines.size(); line++) {
                if ((line - 1) % stride == 0 || line == lines.size() - 1) {
                    String[] cells = lines.get(line).split(",", -1);
                    long cost = Long.parseLong(cells[header.indexOf("f_evals")])
                            + 2 * Long.parseLong(cells[header.indexOf("g_evals")]);
                    double norm = Double.parseDouble(cells[header.indexOf("gnorm")]);
                    points.add("[" + cost + ","
                            + (Double.isFinite(norm) ? String.format(Locale.ROOT, "%.3e", norm) : "null") + "]");
                }
            }
        } catch (NumberFormatException | IndexOutOfBoundsException damaged) {
            LoggerFactory.getLogger(PageData.class).warn("{} is damaged, so its curve is cut short", trace);
        }
        return points.toString();
    }
}
