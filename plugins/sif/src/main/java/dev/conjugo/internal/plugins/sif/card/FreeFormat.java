package dev.conjugo.internal.plugins.sif.card;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Turns the lines after a FREE FORMAT card into fixed cards. */
final class FreeFormat {
    private static final Set<String> INDICATORS = Set.of(
            "GROUPS",
            "ROWS",
            "CONSTRAINTS",
            "VARIABLES",
            "COLUMNS",
            "CONSTANTS",
            "RHS",
            "RHS'",
            "RANGES",
            "BOUNDS",
            "START POINT",
            "QUADRATIC",
            "HESSIAN",
            "QUADS",
            "QUADOBJ",
            "QSECTION",
            "QMATRIX",
            "ELEMENT TYPE",
            "ELEMENT USES",
            "GROUP TYPE",
            "GROUP USES",
            "OBJECT BOUND",
            "TEMPORARIES",
            "GLOBALS",
            "INDIVIDUALS",
            "ENDATA",
            "FREE FORMAT",
            "FIXED FORMAT");

    /** An underscore is an empty field. */
    private static final Pattern STRING = Pattern.compile("_|[^_\\s]+");

    private FreeFormat() {}

    static List<Card> cards(int line, String text, boolean inFunctions) {
        return Pattern.compile(";")
                .splitAsStream(text.replaceFirst("\\$.*", ""))
                .filter(each -> !each.isBlank())
                .map(each -> card(line, each.strip(), inFunctions))
                .toList();
    }

    private static Card card(int line, String text, boolean inFunctions) {
        Card whole = new Card(line, text);
        if (INDICATORS.contains(whole.keyword())) {
            return whole;
        }
        List<String> fields = new ArrayList<>(STRING.matcher(text)
                .results()
                .map(string -> string.group().replace("_", ""))
                .toList());
        boolean hasExpression = inFunctions && !fields.get(0).startsWith("R") && fields.size() >= 4;
        if (hasExpression) {
            fields.set(3, String.join("", fields.subList(3, fields.size())));
        }
        return Card.of(line, fields, hasExpression);
    }
}
