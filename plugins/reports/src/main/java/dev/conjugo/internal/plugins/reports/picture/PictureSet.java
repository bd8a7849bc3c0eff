package dev.conjugo.internal.plugins.reports.picture;

import dev.conjugo.api.Report;
import dev.conjugo.api.RunRecord;
import dev.conjugo.internal.plugins.reports.analysis.Case;
import dev.conjugo.internal.plugins.reports.analysis.Outcomes;
import dev.conjugo.internal.plugins.reports.analysis.Quantity;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.slf4j.LoggerFactory;

/** The pictures of one case, in the order in which they are shown: the problem's, and then each method's. */
public record PictureSet(Case subject, List<Panel> panels) {
    /** More would be no figure that anyone reads. */
    public static final int MOST_SETS = 24;

    private static final int MOST_MEASURES = 2;
    private static final double WIDE = 2;

    /**
     * One picture.
     *
     * @param title the picture's name, or the method's label
     * @param remarks a line for each of the run's first measures, and one if it did not solve the case
     */
    public record Panel(String title, List<String> remarks, PictureFile file) {}

    /** The cases that have pictures. */
    public static List<Case> casesIn(Outcomes outcomes, Report.Results results) {
        return outcomes.where(each -> each.runs()
                        .anyMatch(run -> !results.problemPictures(run).isEmpty()
                                || !results.solutionPictures(run).isEmpty()))
                .cases();
    }

    /** For the first {@link #MOST_SETS} of those. A picture that cannot be read is left out, with a warning. */
    public static List<PictureSet> all(Outcomes outcomes, Report.Results results) {
        return casesIn(outcomes, results).stream()
                .limit(MOST_SETS)
                .map(each -> of(each, outcomes.methods(), results))
                .filter(set -> !set.panels.isEmpty())
                .toList();
    }

    private static PictureSet of(Case each, List<String> methods, Report.Results results) {
        List<Panel> panels = new ArrayList<>();
        Map<String, Path> shared = new LinkedHashMap<>();
        each.runs().forEach(run -> results.problemPictures(run).forEach(shared::putIfAbsent));
        shared.forEach((name, file) -> panel(capitalised(name), List.of(), file).ifPresent(panels::add));
        for (int method = 0; method < methods.size(); method++) {
            Optional<RunRecord> run = each.run(method);
            Map<String, Path> own = run.map(results::solutionPictures).orElse(Map.of());
            for (Map.Entry<String, Path> picture : own.entrySet()) {
                String title = methods.get(method)
                        + (own.size() > 1 ? ": " + picture.getKey().replace('_', ' ') : "");
                panel(title, remarks(run.orElseThrow(), each.isSolvedBy(method)), picture.getValue())
                        .ifPresent(panels::add);
            }
        }
        return new PictureSet(each, panels);
    }

    private static Optional<Panel> panel(String title, List<String> remarks, Path file) {
        try {
            return Optional.of(new Panel(title, remarks, PictureFile.open(file)));
        } catch (IOException damaged) {
            LoggerFactory.getLogger(PictureSet.class)
                    .warn("{} is not a PNG file that can be read, so the report leaves it out", file);
            return Optional.empty();
        }
    }

    private static List<String> remarks(RunRecord run, boolean isSolved) {
        List<String> remarks = new ArrayList<>();
        run.measures().entrySet().stream().limit(MOST_MEASURES).forEach(measure -> {
            Quantity quantity = new Quantity.AtEnd(measure.getKey());
            remarks.add(quantity.heading() + " " + quantity.format(measure.getValue()));
        });
        if (!isSolved) {
            remarks.add("not solved");
        }
        return remarks;
    }

    private static String capitalised(String name) {
        return name.isEmpty()
                ? name
                : Character.toUpperCase(name.charAt(0)) + name.substring(1).replace('_', ' ');
    }

    /** Whether they are plots so wide that they go above each other. */
    public boolean isStacked() {
        return panels.stream().allMatch(panel -> panel.file.width() >= WIDE * panel.file.height());
    }

    /** How many stand side by side, so that the rows are about equally full. */
    public int columns(int most) {
        int rows = (panels.size() + most - 1) / most;
        return isStacked() ? 1 : (panels.size() + rows - 1) / rows;
    }
}
