package dev.conjugo.internal.study.plan;

import static java.util.stream.Collectors.joining;

import dev.conjugo.api.Objective;
import dev.conjugo.api.Problem;
import dev.conjugo.api.Sizes;
import dev.conjugo.api.Workers;
import dev.conjugo.internal.core.pipeline.Choice;
import dev.conjugo.internal.core.solve.Stage;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A problem at one size, from one start.
 *
 * @param label its name in results
 * @param content a hash of the file that the problem was read from, or empty
 */
public record Case(String label, Choice choice, Problem problem, String content, int n, Start start) {
    private static final String PARAMETERS = "parameters";

    /** The problem's part and arguments, with its file's content in place of a path. */
    Object definition() {
        return content.isEmpty() ? choice.toYaml() : List.of(withoutPaths().toYaml(), content);
    }

    /** The column of that name, in which a table of that name needs no heading. */
    public String parameters() {
        Choice shown = content.isEmpty() ? choice : withoutPaths();
        if (shown.arguments().size() == 1 && shown.arguments().get(PARAMETERS) instanceof Map<?, ?> table) {
            return table.entrySet().stream()
                    .map(entry -> entry.getKey() + "=" + entry.getValue())
                    .collect(joining(", "));
        }
        return shown.describeArguments();
    }

    private Choice withoutPaths() {
        Map<String, Object> arguments = new LinkedHashMap<>(choice.arguments());
        arguments.values().removeIf(Path.class::isInstance);
        return new Choice(choice.installed(), arguments);
    }

    /** The problem as the engine sees it: with this case's start. */
    Stage<Problem> stage() {
        Problem started = new Problem() {
            @Override
            public Sizes sizes() {
                return problem.sizes();
            }

            @Override
            public double[] start(int size) {
                if (start.isStandard()) {
                    return problem.start(size);
                }
                double[] x = start.point(problem, size);
                problem.adjustStart(x);
                return x;
            }

            @Override
            public Objective objective(int size) {
                return problem.objective(size);
            }

            @Override
            public Objective objective(int size, Workers workers) {
                return problem.objective(size, workers);
            }
        };
        return new Stage<>(started, label, choice.installed().toString());
    }
}
