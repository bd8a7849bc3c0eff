package dev.conjugo.internal.plugins.reports.html;

import static dev.conjugo.internal.plugins.reports.html.Markup.all;
import static dev.conjugo.internal.plugins.reports.html.Markup.element;
import static dev.conjugo.internal.plugins.reports.html.Markup.row;
import static dev.conjugo.internal.plugins.reports.html.Markup.table;

import dev.conjugo.internal.plugins.reports.analysis.Claim;
import dev.conjugo.internal.plugins.reports.published.PublishedCounts;
import dev.conjugo.internal.plugins.reports.published.SideBySide;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The paper's claims and counts beside ours. */
record PublishedSection(List<Claim.Check> claims, Optional<SideBySide> counts) {
    Markup markup() {
        if (claims.isEmpty() && counts.isEmpty()) {
            return all();
        }
        return element(
                "section id=\"published\"",
                element("h2", "Published figures"),
                claims.isEmpty() ? "" : claimTable(),
                counts.stream()
                        .flatMap(table -> table.warnings().stream())
                        .map(warning -> element("p class=\"note\"", warning)),
                counts.map(PublishedSection::countTable).stream());
    }

    private Markup claimTable() {
        return all(
                element(
                        "div class=\"words\"",
                        table(
                                row("th", Stream.of("Method", "Claimed", "We find (95% interval)", "The claim is")),
                                claims.stream()
                                        .map(check -> row(
                                                "td",
                                                Stream.of(
                                                        check.claim().method(),
                                                        check.claim().percent() + "% " + check.subject(),
                                                        check.describeOurs(),
                                                        check.outcome()))))),
                element(
                        "p class=\"note\"",
                        "Papers claim ratios of totals, so these are too, over the cases that the method and the baseline"
                                + " both solved. Totals are led by the hardest cases, and can disagree with the geometric means above."));
    }

    private static Markup countTable(SideBySide counts) {
        Markup head = all(
                element(
                        "tr",
                        element("th"),
                        element("th"),
                        counts.columns().stream()
                                .map(column -> element(
                                        "th colspan=\"2\" class=\"group\"",
                                        column.method() + " " + column.measure().heading()))),
                element(
                        "tr",
                        element("th", "Problem"),
                        element("th", "n"),
                        counts.columns().stream()
                                .map(column -> all(element("th class=\"edge\"", "paper"), element("th", "ours")))));
        return element(
                "details",
                element("summary", "The paper's " + counts.rows().size() + " rows beside ours"),
                table(
                        head,
                        Stream.concat(counts.rows().stream(), Stream.of(counts.totals()))
                                .map(row -> countRow(counts, row))),
                element(
                        "p class=\"note\"",
                        "F marks a failure, and a dash a count that is not known. Totals cover the "
                                + counts.complete().size() + " rows that have a number in every cell."));
    }

    private static Markup countRow(SideBySide counts, SideBySide.Row row) {
        PublishedCounts.Row published = row.published();
        return element(
                "tr",
                element("td", published.problem()),
                element("td", published.n() == 0 ? "all" : published.n()),
                IntStream.range(0, counts.columns().size())
                        .mapToObj(column -> all(
                                element(
                                        "td class=\"edge\"",
                                        counts.format(column, published.cells().get(column))),
                                element("td", counts.format(column, row.ours().get(column))))));
    }
}
