package dev.conjugo.internal.plugins.sif.data;

import dev.conjugo.internal.plugins.sif.card.Card;
import dev.conjugo.internal.plugins.sif.card.Warnings;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The sections on the types and uses of elements and groups. */
record NonlinearCards(Model model, Warnings warnings) {
    private static final int MAX_NAMES_IN_A_TYPE = 1000;

    Runnable elementType(Fields fields) {
        return declaration(
                fields.card,
                model.elements,
                switch (fields.card.code()) {
                    case "EV" -> Type::variables;
                    case "IV" -> Type::internals;
                    case "EP" -> Type::parameters;
                    default -> throw fields.unknownCode("ELEMENT TYPE");
                });
    }

    Runnable groupType(Fields fields) {
        return declaration(
                fields.card,
                model.groups,
                switch (fields.card.code()) {
                    case "GV" -> Type::variables;
                    case "GP" -> Type::parameters;
                    default -> throw fields.unknownCode("GROUP TYPE");
                });
    }

    Runnable elementUse(Fields fields) {
        if (fields.isDefault(2)) {
            return defaultType(fields, model.elements);
        }
        Supplier<String> name = fields.name(2, "an element");
        IntSupplier element = () -> model.elements.members.add(name.get());
        return switch (fields.code()) {
            case "T" -> typeAssignment(fields, model.elements, element);
            case "P" -> parameters(fields, model.elements, element);
            case "V" -> {
                String formalName = fortranName(fields.card.name(3, "a variable of the element's type"));
                Supplier<String> variable = fields.name(5, "a variable of the problem");
                yield () -> model.elements.bindVariable(
                        element.getAsInt(), formalName, model.variables.add(variable.get()));
            }
            default -> throw fields.unknownCode("ELEMENT USES");
        };
    }

    Runnable groupUse(Fields fields) {
        if (fields.isDefault(2)) {
            return defaultType(fields, model.groups);
        }
        if (fields.card.code().isEmpty()) {
            warnings.add(
                    Warnings.Kind.CARD_WITHOUT_CODE,
                    fields.card,
                    "this card has no code in columns 2 and 3, and is ignored");
            return () -> {};
        }
        Supplier<String> name = fields.name(2, "a group");
        IntSupplier group = () -> model.groups.members.find(name.get());
        return switch (fields.code()) {
            case "T" -> typeAssignment(fields, model.groups, group);
            case "P" -> parameters(fields, model.groups, group);
            case "E" ->
                fields.pairsOf(
                        group,
                        1,
                        number -> (element, weight) ->
                                model.weights.add(number, model.elements.members.find(element), weight));
            default -> throw fields.unknownCode("GROUP USES");
        };
    }

    private static Runnable declaration(Card card, TypedItems items, Function<Type, List<String>> list) {
        String typeName = card.name(2, "a type");
        List<String> formalNames = Stream.of(card.name(3, "a name"), card.field(5))
                .filter(formalName -> !formalName.isEmpty())
                .map(NonlinearCards::fortranName)
                .toList();
        return () -> {
            List<String> declared = list.apply(items.declare(typeName));
            for (String formalName : formalNames) {
                if (declared.contains(formalName) || declared.size() == MAX_NAMES_IN_A_TYPE) {
                    throw card.error("the type '" + typeName + "' has "
                            + (declared.contains(formalName)
                                    ? "'" + formalName + "' twice"
                                    : "more than the limit of " + MAX_NAMES_IN_A_TYPE + " names"));
                }
                declared.add(formalName);
                items.declareFormalName(formalName);
            }
        };
    }

    /** SIFDecode knows this card by its 'DEFAULT' alone, and does not look at its code. */
    private Runnable defaultType(Fields fields, TypedItems items) {
        String type = fields.card.name(3, "a type");
        if (!fields.code().equals("T")) {
            warnings.add(
                    Warnings.Kind.DEFAULT_TYPE_WITHOUT_T,
                    fields.card,
                    "this card lacks the code T, and is read as making '" + type + "' the default type");
        }
        return () -> items.setDefaultType(type);
    }

    private static Runnable typeAssignment(Fields fields, TypedItems items, IntSupplier member) {
        String type = fields.card.name(3, "a type");
        return () -> items.setType(member.getAsInt(), type);
    }

    private static Runnable parameters(Fields fields, TypedItems items, IntSupplier member) {
        return fields.pairsOf(
                member,
                0,
                number -> (formalName, value) -> items.bindParameter(number, fortranName(formalName), value));
    }

    private static String fortranName(String name) {
        return name.toUpperCase(Locale.ROOT);
    }
}
