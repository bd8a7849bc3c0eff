package dev.conjugo.internal.plugins.reports.html;

import static dev.conjugo.internal.plugins.reports.html.Markup.all;
import static dev.conjugo.internal.plugins.reports.html.Markup.element;
import static java.util.stream.Collectors.joining;

import dev.conjugo.api.Part;
import dev.conjugo.api.Report;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What each method is made of, and what there is to know about the problems. */
record PartsSection(Report.Results results, List<String> shown) {
    Markup markup() {
        List<Report.Method> methods = results.methods().stream()
                .filter(method -> shown.contains(method.label()))
                .toList();
        List<Report.UsedPart> shared = methods.get(0).parts().stream()
                .filter(part -> methods.size() > 1
                        && methods.stream().allMatch(method -> method.parts().contains(part)))
                .toList();
        return all(
                methods.stream()
                        .map(method -> block(
                                method.label(),
                                method.pipeline(),
                                method.parts().stream().filter(part -> !shared.contains(part)))),
                shared.isEmpty() ? "" : block("Shared by all methods", "", shared.stream()),
                element(
                        "details",
                        element("summary", "The problems"),
                        element("dl", results.problems().stream().map(PartsSection::part))));
    }

    private static Markup block(String title, String pipeline, Stream<Report.UsedPart> parts) {
        return element(
                "div class=\"method\"",
                element("h3", title),
                element("p class=\"note\"", pipeline),
                element("dl", parts.map(PartsSection::part)));
    }

    private static Markup part(Report.UsedPart used) {
        Optional<Part<?>> part = used.declaration();
        String formula =
                used.arguments().getOrDefault("formula", part.map(Part::formula).orElse(""));
        String arguments = used.arguments().entrySet().stream()
                .filter(argument -> !argument.getKey().equals("formula"))
                .map(argument -> argument.getKey() + " = " + argument.getValue())
                .collect(joining(", "));
        return all(
                element("dt", used.kind().key()),
                element(
                        "dd",
                        element("b", used.name()),
                        " ",
                        part.map(Part::summary).orElse("Its plugin is not installed here."),
                        line("code", formula),
                        line("p", arguments),
                        part.stream()
                                .flatMap(each -> each.notes().stream())
                                .map(note -> line("p class=\"note\"", note)),
                        line("cite", part.map(Part::citation).orElse(""))));
    }

    private static Markup line(String tag, String text) {
        return text.isEmpty() ? all() : element(tag, text);
    }
}
