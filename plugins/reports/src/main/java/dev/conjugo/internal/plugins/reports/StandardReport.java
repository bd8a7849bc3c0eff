package dev.conjugo.internal.plugins.reports;

import dev.conjugo.api.Arguments;
import dev.conjugo.api.Report;
import dev.conjugo.internal.input.Place;
import dev.conjugo.internal.plugins.reports.analysis.Claim;
import dev.conjugo.internal.plugins.reports.analysis.Findings;
import dev.conjugo.internal.plugins.reports.analysis.Outcomes;
import dev.conjugo.internal.plugins.reports.analysis.Tuning;
import dev.conjugo.internal.plugins.reports.analysis.Verdict;
import dev.conjugo.internal.plugins.reports.html.HtmlReport;
import dev.conjugo.internal.plugins.reports.paper.PaperFiles;
import dev.conjugo.internal.plugins.reports.paper.PaperTable;
import dev.conjugo.internal.plugins.reports.published.SideBySide;
import dev.conjugo.internal.plugins.reports.text.Output;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Analyses a study once, and hands the findings to each output. */
record StandardReport(Options options) implements Report {
    @Override
    public void check(List<Method> methods) {
        options.rules(methods);
        options.publishedLabels(methods);
    }

    @Override
    public void write(Results results) throws IOException {
        Findings.Rules rules = options.rules(results.methods());
        Outcomes allMethods = Outcomes.of(results);
        Findings findings = Findings.of(results.methods(), allMethods, rules, results.hasFairTimes());
        printVerdict(findings, results);
        Optional<SideBySide> published = options.published.map(
                counts -> SideBySide.of(counts, options.publishedLabels(results.methods()), allMethods));
        published.ifPresent(table -> table.warnings().forEach(Place.argument("published counts")::warn));
        Arguments arguments = options.arguments;
        String files = arguments.get(Options.FILES);
        Output output = new Output(results.folder());
        if (files.equals("all") || files.equals("html")) {
            output.write(
                    "report.html",
                    new HtmlReport(results, findings, rules, published)
                            .render(
                                    arguments
                                            .find(Options.TITLE)
                                            .orElse(String.valueOf(results.folder()
                                                    .toAbsolutePath()
                                                    .normalize()
                                                    .getFileName())),
                                    arguments.find(Options.NOTE).orElse("")));
            results.print("The report is " + results.folder().resolve("report.html"));
        }
        if (files.equals("all") || files.equals("paper")) {
            List<UsedPart> parts = Stream.concat(
                            results.methods().stream().flatMap(method -> method.parts().stream()),
                            results.problems().stream())
                    .toList();
            List<String> illegible = PaperFiles.write(
                    output.within("paper"),
                    findings,
                    PaperTable.of(findings, options.columns, arguments.get(Options.SUM_SIZES)),
                    parts);
            if (!illegible.isEmpty()) {
                results.print(
                        "Warning: the PDF figures cannot show '" + String.join("', '", illegible)
                                + "' and have ? in their place. Use the SVG figures beside them, or the .tex ones with XeLaTeX.");
            }
        }
    }

    private static void printVerdict(Findings findings, Results results) {
        for (List<String> paragraph : List.of(
                findings.tunings().stream().map(Tuning::sentence).toList(),
                findings.verdicts().stream().flatMap(Verdict::sentences).toList(),
                findings.noise(),
                findings.claims().stream().map(Claim.Check::sentence).toList(),
                findings.caveats())) {
            if (!paragraph.isEmpty()) {
                results.print("");
                paragraph.forEach(results::print);
            }
        }
        results.print("");
    }
}
