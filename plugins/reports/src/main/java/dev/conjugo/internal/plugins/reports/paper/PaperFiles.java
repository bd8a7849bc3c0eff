package dev.conjugo.internal.plugins.reports.paper;

import static java.util.stream.Collectors.joining;

import dev.conjugo.api.Report;
import dev.conjugo.internal.plugins.reports.analysis.Findings;
import dev.conjugo.internal.plugins.reports.analysis.Measure;
import dev.conjugo.internal.plugins.reports.analysis.Profile;
import dev.conjugo.internal.plugins.reports.analysis.Tuning;
import dev.conjugo.internal.plugins.reports.figure.Drawing;
import dev.conjugo.internal.plugins.reports.figure.EffectPlot;
import dev.conjugo.internal.plugins.reports.figure.Pdf;
import dev.conjugo.internal.plugins.reports.figure.Pgfplots;
import dev.conjugo.internal.plugins.reports.figure.ProfileFigure;
import dev.conjugo.internal.plugins.reports.figure.ProfilePlot;
import dev.conjugo.internal.plugins.reports.figure.Svg;
import dev.conjugo.internal.plugins.reports.text.Escape;
import dev.conjugo.internal.plugins.reports.text.Output;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Writes the folder {@code paper}. */
public final class PaperFiles {
    private PaperFiles() {}

    /** Returns the texts that the PDF figures cannot show. */
    public static List<String> write(Output output, Findings findings, PaperTable table, List<Report.UsedPart> parts)
            throws IOException {
        output.write("table.tex", LatexTable.of(table));
        output.write("table.md", MarkdownTable.of(table));
        output.write("references.bib", Bibliography.of(parts));
        Map<String, ProfileFigure> figures = new LinkedHashMap<>();
        for (Measure measure : Measure.PROFILED) {
            String name = "profile-" + measure.key();
            if (measure.isComparable(findings.fairTimes())) {
                figures.put(
                        name,
                        new ProfileFigure(
                                Profile.ofPerformance(findings.included(), measure),
                                "τ: " + measure.key() + " as a multiple of the best"));
            } else {
                // One that an earlier report drew would pass for a figure of these runs.
                for (String extension : List.of(".svg", ".pdf", ".tex")) {
                    output.remove(name + extension);
                }
            }
        }
        figures.put(
                "data-profile", new ProfileFigure(Profile.ofData(findings.included()), "budget in simplex gradients"));
        StringBuilder body = new StringBuilder("\\input{table.tex}\n");
        try (Pdf pdf = new Pdf()) {
            for (Map.Entry<String, ProfileFigure> figure : figures.entrySet()) {
                writeFigure(
                        output,
                        figure.getKey(),
                        new ProfilePlot(figure.getValue()),
                        Pgfplots.of(figure.getValue()),
                        pdf);
                body.append(figure(
                        figure.getKey(),
                        figure.getKey().startsWith("data")
                                ? "Data profile~\\cite{MoreWild2009}."
                                : "Performance profile~\\cite{DolanMore2002}."));
            }
            for (int grid = 0; grid < findings.tunings().size(); grid++) {
                body.append(writeGrid(
                        output, "grid-" + (grid + 1), findings.tunings().get(grid), pdf));
            }
            output.write("main.tex", document(findings, body.toString()));
            return pdf.illegibleTexts();
        }
    }

    /** Returns the LaTeX that includes its files. They are numbered, as a label may be no valid name for a file. */
    private static String writeGrid(Output output, String name, Tuning tuning, Pdf pdf) throws IOException {
        Ranking ranking = Ranking.of(tuning);
        output.write(name + ".tex", ranking.toLatex());
        output.write(name + ".md", ranking.toMarkdown());
        StringBuilder included = new StringBuilder("\\clearpage\n\\input{" + name + ".tex}\n");
        int number = 0;
        for (EffectPlot plot : EffectPlot.all(tuning)) {
            String file = name + "-effect-" + ++number;
            writeFigure(output, file, plot, Pgfplots.of(plot), pdf);
            included.append(figure(file, Escape.latex("The effect of " + plot.axis() + " on " + tuning.grid() + ".")));
        }
        return included.toString();
    }

    private static void writeFigure(Output output, String name, Drawing drawing, String pgfplots, Pdf pdf)
            throws IOException {
        output.write(name + ".svg", Svg.of(drawing));
        output.write(name + ".pdf", pdf.of(drawing));
        output.write(name + ".tex", pgfplots);
    }

    private static String figure(String name, String caption) {
        return "\\begin{figure}[htbp]\\centering\\input{" + name + ".tex}\\caption{" + caption + "}\\end{figure}\n";
    }

    /** A document that includes all the rest, to compile as it is or to copy from. */
    private static String document(Findings findings, String body) {
        StringBuilder out = new StringBuilder("% " + Output.MARK + "\n" + """
                \\documentclass{article}
                \\usepackage[margin=2cm]{geometry}
                \\usepackage{booktabs, longtable, pgfplots}
                \\pgfplotsset{compat=1.14}
                \\begin{document}
                \\section*{Numerical results}
                """);
        Stream.of(
                        findings.tunings().stream().map(Tuning::sentence),
                        findings.verdicts().stream()
                                .map(verdict -> verdict.sentences().collect(joining(" "))),
                        findings.noise().stream(),
                        findings.caveats().stream())
                .flatMap(sentences -> sentences)
                .forEach(sentence -> out.append(Escape.latex(sentence)).append("\n\n"));
        return out + body
                + "\\clearpage\n\\nocite{*}\n\\bibliographystyle{plain}\n\\bibliography{references}\n\\end{document}\n";
    }
}
