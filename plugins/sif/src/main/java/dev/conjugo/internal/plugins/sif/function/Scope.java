package dev.conjugo.internal.plugins.sif.function;

import dev.conjugo.internal.expression.graph.Graph;
import dev.conjugo.internal.expression.graph.Term;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What Fortran's names stand for at some point of a routine. */
final class Scope {
    /** What a temporary holds before it is assigned. */
    private record Unset(String name) {}

    private final Graph graph;
    private final Map<String, FortranValue> names;

    Scope(Graph graph) {
        this.graph = graph;
        names = new HashMap<>();
    }

    Scope(Scope outer) {
        graph = outer.graph;
        names = new HashMap<>(outer.names);
    }

    void declare(String name, FortranValue.Kind kind) {
        names.put(name, new FortranValue(kind, graph.input(new Unset(name))));
    }

    void bind(String name, Term real) {
        names.put(name, FortranValue.real(real));
    }

    /** An A card, or an I or E card, which assigns if a logical is true or false. */
    void assign(Statement statement) {
        boolean always = statement.card().code().equals("A");
        String name = statement.word(always ? 2 : 3, "the name to assign");
        FortranValue old = declared(name, statement);
        Term value = FortranParser.parse(statement.expression(), old.kind(), statement.card(), graph, names);
        if (!always) {
            FortranValue condition = declared(statement.word(2, "a logical temporary"), statement);
            if (condition.kind() != FortranValue.Kind.LOGICAL) {
                throw statement.card().error("'" + statement.card().field(2) + "' is not logical");
            }
            // A temporary that is still unset becomes NaN in the other branch, which a later card usually assigns.
            Term kept = old.term().detail() instanceof Unset ? graph.constant(Double.NaN) : old.term();
            value = statement.card().code().equals("I")
                    ? graph.select(condition.term(), value, kept)
                    : graph.select(condition.term(), kept, value);
        }
        names.put(name, new FortranValue(old.kind(), value));
    }

    /** The expression of an F or G card. Temporaries that only second derivatives need may be unset. */
    Term result(Statement statement) {
        Term result =
                FortranParser.parse(statement.expression(), FortranValue.Kind.REAL, statement.card(), graph, names);
        for (Term term : Graph.reachableFrom(List.of(result))) {
            if (term.detail() instanceof Unset unset) {
                throw statement.card().error("this depends on '" + unset.name() + "', which has not been assigned");
            }
        }
        return result;
    }

    private FortranValue declared(String name, Statement statement) {
        FortranValue value = names.get(name);
        if (value == null) {
            throw statement.card().error("'" + name + "' is not under TEMPORARIES");
        }
        return value;
    }
}
