package dev.conjugo.internal.plugins.sif.function;

import dev.conjugo.internal.expression.graph.Graph;
import dev.conjugo.internal.plugins.sif.card.Card;
import dev.conjugo.internal.plugins.sif.card.SifException;
import dev.conjugo.internal.plugins.sif.data.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The ELEMENTS or the GROUPS part of a file, which defines the function of each type. */
public final class FunctionPart {
    private final Graph graph;
    private final Scope globals;
    private final Map<String, List<Statement>> individuals = new HashMap<>();
    private final Map<String, SifFunction> read = new HashMap<>();
    private final boolean ofGroups;

    public FunctionPart(List<Card> cards, boolean ofGroups, Graph graph) {
        this.graph = graph;
        this.ofGroups = ofGroups;
        globals = new Scope(graph);
        String section = "";
        List<Statement> individual = null;
        for (Statement statement : Statement.of(cards)) {
            Card card = statement.card();
            if (card.isIndicator()) {
                section = card.keyword();
                if (!Set.of("TEMPORARIES", "GLOBALS", "INDIVIDUALS").contains(section)) {
                    throw card.error("'" + section + "' is not a section of the " + partName()
                            + " part. Is an ENDATA card missing?");
                }
            } else if (section.equals("TEMPORARIES")) {
                declare(statement);
            } else if (section.equals("GLOBALS") && card.code().matches("[AIE]")) {
                globals.assign(statement);
            } else if (section.equals("INDIVIDUALS") && card.code().equals("T")) {
                individual = new ArrayList<>();
                if (individuals.put(card.name(2, "a type"), individual) != null) {
                    throw card.error("the type '" + card.field(2) + "' is defined twice");
                }
                individual.add(statement);
            } else if (section.equals("INDIVIDUALS") && individual != null) {
                individual.add(statement);
            } else {
                throw card.error("a card with the code '" + card.code() + "' cannot stand here");
            }
        }
    }

    /** Read on first demand: files define types that they do not use, and declare types that they do not define. */
    public SifFunction of(Type type) {
        return read.computeIfAbsent(type.name(), name -> define(type));
    }

    private SifFunction define(Type type) {
        List<Statement> statements = individuals.get(type.name());
        if (statements == null) {
            throw SifException.at(
                    type.line(), "the type '" + type.name() + "' is not defined in the file's " + partName() + " part");
        }
        if (type.variables().isEmpty() || (ofGroups && type.variables().size() > 1)) {
            throw SifException.at(
                    type.line(),
                    "the type '" + type.name() + "' needs " + (ofGroups ? "exactly" : "at least") + " one variable");
        }
        return new IndividualReader(type, new Scope(globals), graph, ofGroups).read(statements);
    }

    private void declare(Statement statement) {
        String name = statement.word(2, "a name");
        switch (statement.card().code()) {
            case "R" -> globals.declare(name, FortranValue.Kind.REAL);
            case "I" -> globals.declare(name, FortranValue.Kind.INTEGER);
            case "L" -> globals.declare(name, FortranValue.Kind.LOGICAL);
            case "M" -> {}
            case "F" ->
                throw new SifException(
                        statement.card().line(),
                        SifException.Reason.EXTERNAL_ROUTINES,
                        "it calls the external Fortran routine '" + name + "', and those are not supported");
            default ->
                throw statement
                        .card()
                        .error("'" + statement.card().code()
                                + "' in columns 2 and 3 is not a code of the TEMPORARIES section");
        }
    }

    private String partName() {
        return ofGroups ? "GROUPS" : "ELEMENTS";
    }
}
