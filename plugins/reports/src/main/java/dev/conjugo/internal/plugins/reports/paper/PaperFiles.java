package dev.conjugo.internal.plugins.reports.paper;

import dev.conjugo.api.Report;
import dev.conjugo.internal.input.Place;
import dev.conjugo.internal.plugins.reports.analysis.Case;
import dev.conjugo.internal.plugins.reports.analysis.Findings;
import dev.conjugo.internal.plugins.reports.analysis.Measure;
import dev.conjugo.internal.plugins.reports.analysis.Profile;
import dev.conjugo.internal.plugins.reports.analysis.Tuning;
import dev.conjugo.internal.plugins.reports.figure.Chart;
import dev.conjugo.internal.plugins.reports.figure.ConvergenceFigure;
import dev.conjugo.internal.plugins.reports.figure.EffectPlot;
import dev.conjugo.internal.plugins.reports.figure.Pdf;
import dev.conjugo.internal.plugins.reports.figure.Pgfplots;
import dev.conjugo.internal.plugins.reports.figure.ProfileFigure;
import dev.conjugo.internal.plugins.reports.picture.PictureSet;
import dev.conjugo.internal.plugins.reports.setup.PrintedNames;
import dev.conjugo.internal.plugins.reports.setup.ProblemList;
import dev.conjugo.internal.plugins.reports.text.Escape;
import dev.conjugo.internal.plugins.reports.text.Output;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Writes the folder {@code paper}, and the text of {@code main.tex} that leads through it. */
public final class PaperFiles {
    private static final String RESULTS = "tab:results";
    private static final String MEASURES = "tab:measures";

    /**
     * What the paper shows.
     *
     * @param curves the problems whose convergence the user wants drawn, or none
     */
    public record Contents(
            Report.Results results,
            Findings findings,
            ProblemList problems,
            PaperTable table,
            List<PictureSet> pictures,
            List<String> curves) {}

    private final Contents contents;
    private final Findings findings;
    private final PaperFolder folder;
    /** The paragraphs on the results, and then the tables and figures that they refer to. */
    private final StringBuilder text = new StringBuilder();

    private final StringBuilder tables = new StringBuilder();
    private final StringBuilder figures = new StringBuilder();

    private PaperFiles(Contents contents, PaperFolder folder) {
        this.contents = contents;
        this.folder = folder;
        findings = contents.findings;
    }

    /** Returns the texts that the PDF figures cannot show. */
    public static List<String> write(Output output, Contents contents) throws IOException {
        try (Pdf pdf = new Pdf()) {
            new PaperFiles(contents, new PaperFolder(output, pdf)).writeAll();
            return pdf.illegibleTexts();
        }
    }

    private void writeAll() throws IOException {
        Report.Results results = contents.results;
        Bibliography bibliography = Bibliography.of(Stream.concat(
                        results.methods().stream().flatMap(method -> method.parts().stream()),
                        results.problems().stream())
                .toList());
        folder.write("references.bib", bibliography.toBibtex());
        folder.write("setup.tex", new SetUp(results, findings, contents.problems, bibliography).toLatex());
        folder.write("problems.tex", ProblemsTable.of(contents.problems, bibliography));
        writeTables();
        writePictures();
        text.append(VerdictText.of(findings));
        writeProfiles();
        writeConvergence();
        String grids = writeGrids();
        String body =
                "\\section{Numerical results}\n\\subsection{Set-up}\n\\input{setup.tex}\n\\input{problems.tex}\n\n"
                        + "\\subsection{Results}\n" + text + "\n" + tables + figures + grids + "\\clearpage\n";
        folder.write("main.tex", Document.around(body, folder.charactersWith(body)));
        folder.removeStaleFiles();
    }

    private void writeTables() throws IOException {
        PaperTable table = contents.table;
        folder.write("table.tex", LatexTable.of(table, "The results of each method. ", RESULTS));
        folder.write("table.md", MarkdownTable.of(table));
        text.append("The results are in " + LatexTable.reference(table, RESULTS));
        tables.append("\\input{table.tex}\n");
        Optional<PaperTable> measures = PaperTable.ofMeasures(findings.all(), contents.problems);
        if (measures.isPresent()) {
            folder.write("measures.tex", LatexTable.of(measures.get(), "", MEASURES));
            folder.write("measures.md", MarkdownTable.of(measures.get()));
            if (!measures.get().isRepeatedIn(table)) {
                text.append(", and the measures of each solution in " + LatexTable.reference(measures.get(), MEASURES));
                tables.append("\\input{measures.tex}\n");
            }
        }
        text.append(".\n");
    }

    private void writePictures() throws IOException {
        List<String> labels = PictureFigures.write(folder, contents.pictures, contents.problems);
        if (!labels.isEmpty()) {
            int cases = PictureSet.casesIn(findings.all(), contents.results).size();
            text.append(Figures.show(labels) + " the solutions"
                    + (cases > PictureSet.MOST_SETS
                            ? " of the first " + PictureSet.MOST_SETS + " cases that have pictures"
                            : "")
                    + ".\n");
            figures.append("\\input{pictures.tex}\n");
        }
    }

    private void writeProfiles() throws IOException {
        Figures performance = new Figures();
        for (Measure measure : Measure.PROFILED) {
            if (measure.isComparable(findings.fairTimes())) {
                String name = "profile-" + measure.key();
                folder.writeChart(
                        name,
                        ProfileFigure.ofPerformance(Profile.ofPerformance(findings.included(), measure), measure));
                performance.add(name, "Performance profile of " + measure.meaning() + ".");
            }
        }
        Figures data = new Figures();
        folder.writeChart("data-profile", ProfileFigure.ofData(Profile.ofData(findings.included())));
        data.add("data-profile", "Data profile, with the budget $\\kappa$ in simplex gradients.");
        text.append(
                performance.show() + " performance profiles~\\cite{DolanMore2002}: $\\rho(\\tau)$ is the share of cases"
                        + " that a method solves within a factor $\\tau$ of the best method on that case. The axis of $\\tau$ is logarithmic. "
                        + data.show()
                        + " the data profile~\\cite{MoreWild2009}: $d(\\kappa)$ is the share solved within $\\kappa$ simplex"
                        + " gradients, where a value counts as $1/(n+1)$ of one and a gradient as $n/(n+1)$.\n");
        figures.append(performance.and(data).toLatex());
    }

    private void writeConvergence() throws IOException {
        CurveCases chosen = CurveCases.choose(findings.all(), contents.problems, contents.curves, contents.results);
        if (chosen.cases().size() > CurveCases.MOST_NAMED) {
            Place.argument("report.curves")
                    .warn("names " + chosen.cases().size() + " cases, of which the paper draws the first "
                            + CurveCases.MOST_NAMED);
        }
        Figures curves = new Figures();
        int number = 0;
        for (Case each : chosen.cases().stream().limit(CurveCases.MOST_NAMED).toList()) {
            Optional<Chart> chart =
                    ConvergenceFigure.of(each, findings.all().methods(), findings.measure(), contents.results);
            if (chart.isPresent()) {
                String name = "convergence-" + ++number;
                folder.writeChart(name, chart.get());
                curves.add(name, convergenceCaption(each));
            }
        }
        if (curves.isEmpty()) {
            text.append("% For convergence curves, run the study with 'trace: true'.\n");
        } else {
            text.append(curves.show() + " how the gradient's norm falls"
                    + (chosen.rule().isEmpty() ? "." : " on some cases. " + chosen.rule()) + "\n");
            figures.append(curves.toLatex());
        }
    }

    private String convergenceCaption(Case each) {
        ProblemList.Entry entry = contents.problems.of(each);
        boolean hasName = !entry.name().equals("Problem " + entry.number());
        return "Convergence on problem~" + entry.number()
                + (hasName ? ", " + Escape.breakableLatex(entry.name()) + "," : "")
                + " with $n=" + each.n() + "$"
                + (each.start().equals(ProblemList.STANDARD_START)
                        ? ""
                        : " from the start " + Escape.breakableLatex(PrintedNames.start(each.start())))
                + ".";
    }

    /** Returns the LaTeX that includes their files. Those are numbered, as a label may be no valid name for a file. */
    private String writeGrids() throws IOException {
        StringBuilder included = new StringBuilder();
        for (int grid = 1; grid <= findings.tunings().size(); grid++) {
            Tuning tuning = findings.tunings().get(grid - 1);
            String name = "grid-" + grid;
            Ranking ranking = Ranking.of(tuning);
            folder.write(name + ".tex", ranking.toLatex("tab:" + name));
            folder.write(name + ".md", ranking.toMarkdown());
            included.append("\\clearpage\n\\input{" + name + ".tex}\n");
            List<EffectPlot> plots = EffectPlot.all(tuning);
            for (int axis = 1; axis <= plots.size(); axis++) {
                EffectPlot plot = plots.get(axis - 1);
                folder.writeFigure(name + "-effect-" + axis, plot, Pgfplots.of(plot));
                included.append(Figures.single(
                        name + "-effect-" + axis,
                        Escape.breakableLatex("The effect of " + plot.axis() + " on " + tuning.grid() + ".")));
            }
            List<String> labels = Stream.iterate(1, axis -> axis + 1)
                    .limit(plots.size())
                    .map(axis -> "fig:" + name + "-effect-" + axis)
                    .toList();
            text.append("\nTable~\\ref{tab:" + name + "} ranks the settings of " + Escape.breakableLatex(tuning.grid())
                    + "." + (labels.isEmpty() ? "" : " " + Figures.show(labels) + " the effect of what they vary.")
                    + "\n");
        }
        return included.toString();
    }
}
