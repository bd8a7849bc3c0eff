package dev.conjugo.internal.plugins.sif.data;

import dev.conjugo.internal.plugins.sif.card.Card;
import dev.conjugo.internal.plugins.sif.card.Warnings;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Knows which section a data card is in, and so what it does. */
final class Sections {

    private final LinearCards linear;
    private final NonlinearCards nonlinear;
    private final Parameters parameters;
    private Function<Fields, Runnable> section;

    Sections(Model model, Parameters parameters, Warnings warnings) {
        this.parameters = parameters;
        linear = new LinearCards(model);
        nonlinear = new NonlinearCards(model, warnings);
        section = fields -> {
            warnings.add(
                    Warnings.Kind.CARD_BEFORE_SECTIONS,
                    fields.card,
                    "this card assigns no parameter, and no section has begun, so it is ignored");
            return () -> {};
        };
    }

    void begin(Card indicator) {
        section = switch (indicator.keyword()) {
            case "VARIABLES", "COLUMNS" -> linear::variable;
            case "GROUPS", "ROWS", "CONSTRAINTS" -> linear::group;
            case "CONSTANTS", "RHS", "RHS'" -> firstVector(linear::constant);
            case "BOUNDS" -> firstVector(linear::bound);
            case "START POINT" -> firstVector(linear::start);
            case "QUADRATIC", "HESSIAN", "QUADS", "QUADOBJ", "QSECTION", "QMATRIX" -> linear::quadratic;
            case "ELEMENT TYPE" -> nonlinear::elementType;
            case "ELEMENT USES" -> nonlinear::elementUse;
            case "GROUP TYPE" -> nonlinear::groupType;
            case "GROUP USES" -> nonlinear::groupUse;
            // Ranges belong to constraints, which have been refused. A bound on f is no constraint, and need not be
            // reached.
            case "RANGES", "OBJECT BOUND" -> fields -> () -> {};
            default ->
                throw indicator.error("'" + indicator.keyword()
                        + "' is not a section of the data part. A data card leaves column 1 blank");
        };
    }

    Runnable effect(Card card) {
        return section.apply(new Fields(card, parameters));
    }

    /** A section may hold several named vectors, of which the first is the problem's. */
    private static Function<Fields, Runnable> firstVector(Function<Fields, Runnable> cards) {
        List<String> names = new ArrayList<>();
        return fields -> {
            names.add(fields.card.field(2));
            return names.get(0).equals(fields.card.field(2)) ? cards.apply(fields) : () -> {};
        };
    }
}
