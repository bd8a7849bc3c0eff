package dev.conjugo.internal.expression.semantics;

import dev.conjugo.internal.expression.graph.Graph;
import dev.conjugo.internal.expression.syntax.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/**
 * Decides what a name stands for. It is matched as written if there is such a name, so that t and T can differ, and
 * otherwise in any letter case. The user's own names come first: a sum's variable, a definition, an unknown, a column.
 */
final class NameResolver {
    private static final List<BiPredicate<String, String>> MATCHES = List.of(String::equals, String::equalsIgnoreCase);

    /** What a name stands for. */
    sealed interface Referent {}

    /** A sum's variable, or a predefined name. */
    record Known(Value value) implements Referent {}

    record Definition(String name) implements Referent {}

    /** From 0. */
    record Unknown(int position) implements Referent {}

    /** From 0. */
    record Column(int position) implements Referent {}

    /** x, the vector of unknowns that have no names. */
    record UnknownVector() implements Referent {}

    private final Graph graph;
    private final Set<String> definitions;
    private final PredefinedNames predefined;
    private final ObjectiveInputs inputs;
    private final List<String> unknowns;
    private final List<String> columns;

    NameResolver(Graph graph, Set<String> definitions, PredefinedNames predefined, ObjectiveInputs inputs) {
        this.graph = graph;
        this.definitions = definitions;
        this.predefined = predefined;
        this.inputs = inputs;
        unknowns = inputs.unknowns().stream().map(Spellings::canonical).toList();
        columns = inputs.headings().stream().map(Spellings::canonical).toList();
    }

    /** A name without an index. */
    Optional<Referent> resolve(String name, Scope scope, Position at) {
        for (BiPredicate<String, String> match : MATCHES) {
            Optional<Referent> found = variableOrDefinition(name, match, scope)
                    .or(() -> unknown(name, match, at))
                    .or(() -> columnOrPredefined(name, match, scope, at));
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    /** A name with one index, which only x and columns take. */
    Optional<Referent> resolveIndexed(String name, Position at) {
        for (BiPredicate<String, String> match : MATCHES) {
            Optional<Referent> found = predefined.hasVector() && match.test(name, "x")
                    ? Optional.of(new UnknownVector())
                    : unknown(name, match, at).or(() -> column(name, match, at));
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    /** Whether a definition or a sum's variable cannot have this name. */
    boolean isTaken(String name) {
        return predefined.has(name) || unknowns.contains(name);
    }

    /** The position of the first column with exactly this name. */
    OptionalInt columnCalled(String name) {
        return IntStream.of(columns.indexOf(Spellings.canonical(name)))
                .filter(position -> position >= 0)
                .findFirst();
    }

    /** The names that are no columns, for an error. */
    List<String> known(Scope scope) {
        List<String> known = new ArrayList<>(scope.ranges(Scope.Extent.WRITTEN).stream()
                .map(Scope.Range::variable)
                .toList());
        known.addAll(definitions);
        known.addAll(inputs.unknowns());
        known.addAll(predefined.names().keySet());
        known.addAll(predefined.hasVector() ? List.of("x") : List.of());
        return known;
    }

    private Optional<Referent> variableOrDefinition(String name, BiPredicate<String, String> match, Scope scope) {
        List<Scope.Range> written = scope.ranges(Scope.Extent.WRITTEN);
        return written.stream()
                .map(Scope.Range::variable)
                .filter(variable -> match.test(name, variable))
                .findFirst()
                // An inner sum may use an outer one's name again.
                .flatMap(variable -> written.stream()
                        .filter(range -> range.variable().equals(variable))
                        .reduce((outer, inner) -> inner))
                .map(this::variableOf)
                .or(() -> definitions.stream()
                        .filter(definition -> match.test(name, definition))
                        .findFirst()
                        .map(Definition::new));
    }

    /**
     * A column hides a predefined name such as m, except where no cell could be meant: in an index or a bound, and
     * outside all sums.
     */
    private Optional<Referent> columnOrPredefined(
            String name, BiPredicate<String, String> match, Scope scope, Position at) {
        boolean mayMeanCell =
                !scope.isIndex && scope.ranges().stream().anyMatch(range -> range.extent() != Scope.Extent.ENTRIES);
        Optional<Referent> usual = predefinedName(name, match, scope);
        return mayMeanCell || usual.isEmpty() ? column(name, match, at).or(() -> usual) : usual;
    }

    private Optional<Referent> predefinedName(String name, BiPredicate<String, String> match, Scope scope) {
        for (String each : predefined.names().keySet()) {
            if (match.test(name, each)) {
                return Optional.ofNullable(predefined.names().get(each)).map(Known::new);
            }
        }
        if (predefined.hasVector() && match.test(name, "x")) {
            return Optional.of(new UnknownVector());
        }
        if (inputs.data().isPresent() && name.equals("m")) {
            return Optional.of(new Known(new Value.Scalar(graph.constant(inputs.rows()))));
        }
        return scope.innermostWithoutRange()
                .filter(range -> name.equals(range.variable()))
                .map(this::variableOf);
    }

    private Referent variableOf(Scope.Range range) {
        return new Known(new Value.Scalar(graph.index(range.level())));
    }

    private Optional<Referent> unknown(String name, BiPredicate<String, String> match, Position at) {
        List<Integer> found = positions(unknowns, name, match);
        if (found.size() > 1) {
            throw at.error("'" + name + "' may be the unknown " + unknowns.get(found.get(0)) + " or "
                    + unknowns.get(found.get(1)) + ". Write it in the same letter case");
        }
        return found.stream().findFirst().map(Unknown::new);
    }

    private Optional<Referent> column(String name, BiPredicate<String, String> match, Position at) {
        List<Integer> found = positions(columns, name, match);
        if (found.size() > 1) {
            String first = columns.get(found.get(0));
            String second = columns.get(found.get(1));
            throw at.error(
                    first.equals(second)
                            ? "the columns " + (found.get(0) + 1) + " and " + (found.get(1) + 1) + " are both called '"
                                    + first + "'. Rename one, or write data[i, " + (found.get(0) + 1) + "]"
                            : "'" + name + "' may be the column '" + first + "' or '" + second
                                    + "'. Write it in the same letter case");
        }
        return found.stream().findFirst().map(Column::new);
    }

    private static List<Integer> positions(List<String> names, String name, BiPredicate<String, String> match) {
        if (names.isEmpty()) {
            return List.of();
        }
        String canonical = Spellings.canonical(name);
        return IntStream.range(0, names.size())
                .filter(position -> !canonical.isEmpty() && match.test(canonical, names.get(position)))
                .boxed()
                .toList();
    }
}
