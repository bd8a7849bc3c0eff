package dev.conjugo.internal.plugins.mgh;

import static java.util.stream.Collectors.joining;

import dev.conjugo.api.Objective;
import dev.conjugo.api.Parameter;
import dev.conjugo.api.Problem;
import dev.conjugo.api.Sizes;
import dev.conjugo.api.Workers;
import dev.conjugo.internal.expression.TypedProblem;
import dev.conjugo.internal.input.table.DataTable;
import dev.conjugo.internal.input.table.ListedColumns;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.TreeMap;

/** One entry of {@code problems.properties}, compiled. Thread-safe. */
final class MghProblem implements Problem {
    private static final String COLUMN = "column.";

    private final Map<String, String> fields;
    private final Optional<Integer> terms;
    private final Parameter<Integer> termsParameter;
    private final Map<String, List<String>> columns = new TreeMap<>();
    private final TypedProblem typed;

    /** @param terms m, if it is a number that a user may set */
    MghProblem(Map<String, String> fields, Optional<Integer> terms, Parameter<Integer> termsParameter) {
        this.fields = fields;
        this.terms = terms;
        this.termsParameter = termsParameter;
        fields.forEach((key, cells) -> {
            if (key.startsWith(COLUMN)) {
                columns.put(key.substring(COLUMN.length()), items(cells));
            }
        });
        Optional<DataTable> data = columns.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        new ListedColumns(columns, (column, fault) -> new IllegalStateException(column + " " + fault)));
        Map<String, String> where = terms.map(String::valueOf)
                .or(() -> find("m"))
                .map(m -> Map.of("m", m))
                .orElse(Map.of());
        typed = new TypedProblem(new TypedProblem.Definition(
                find("f").orElseThrow(),
                where,
                items(find("start").orElseThrow()),
                find("n").orElseThrow(),
                find("minimum").orElse(""),
                data,
                List.of()));
    }

    private Optional<String> find(String key) {
        return Optional.ofNullable(fields.get(key));
    }

    private static List<String> items(String text) {
        return List.of(text.split(", ", -1));
    }

    @Override
    public Sizes sizes() {
        return typed.sizes();
    }

    @Override
    public OptionalInt defaultSize() {
        return find("size").stream().mapToInt(Integer::parseInt).findFirst();
    }

    @Override
    public void checkSize(int n) {
        if (terms.orElse(n) < n) {
            throw termsParameter.refuse("must be at least n = " + n + ", but is " + terms.orElseThrow());
        }
        typed.checkSize(n);
    }

    @Override
    public boolean hasTrustedGradient() {
        return true;
    }

    @Override
    public double[] start(int n) {
        return typed.start(n);
    }

    @Override
    public Objective objective(int n) {
        return typed.objective(n);
    }

    @Override
    public Objective objective(int n, Workers workers) {
        return typed.objective(n, workers);
    }

    @Override
    public OptionalDouble minimum(int n) {
        return find("minimum.n" + n)
                .or(() -> terms.flatMap(m -> find("minimum.m" + m)))
                .map(value -> OptionalDouble.of(Double.parseDouble(value)))
                .orElseGet(() -> typed.minimum(n));
    }

    /** The data, as a study would list it beside the formula. */
    @Override
    public List<String> notes() {
        return columns.isEmpty()
                ? List.of()
                : List.of(columns.entrySet().stream()
                        .map(column -> column.getKey() + ": " + column.getValue())
                        .collect(joining(", ", "data: {", "}")));
    }
}
