package dev.conjugo.internal.expression;

import static dev.conjugo.internal.expression.FormulaParameters.START;
import static dev.conjugo.internal.expression.FormulaParameters.UNKNOWNS;

import dev.conjugo.internal.expression.graph.Graph;
import dev.conjugo.internal.expression.graph.Term;
import dev.conjugo.internal.expression.semantics.IndexUsage;
import dev.conjugo.internal.expression.semantics.Spellings;
import dev.conjugo.internal.expression.syntax.FormulaException;
import dev.conjugo.internal.input.Numbers;
import dev.conjugo.internal.input.table.DataTable;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** The entries under {@code unknowns}, and the mistakes that are reported against them. */
final class ListedUnknowns {
    private final List<Map.Entry<String, String>> entries;

    ListedUnknowns(TypedProblem.Definition definition) {
        entries = definition.unknowns();
        List<String> columns = definition.data().map(DataTable::headings).orElse(List.of()).stream()
                .map(Spellings::canonical)
                .toList();
        Set<String> seen = new HashSet<>();
        for (String name : names()) {
            String canonical = Spellings.canonical(name);
            if (canonical.isEmpty()) {
                throw UNKNOWNS.refuse("has an entry without a name");
            }
            if (!seen.add(canonical)) {
                throw UNKNOWNS.refuseEntry(name, "is listed twice");
            }
            if (columns.contains(canonical)) {
                throw UNKNOWNS.refuseEntry(name, "is also a column of the data. Give the unknown another name");
            }
        }
        if (!entries.isEmpty() && !START.defaultValue().equals(Optional.of(definition.start()))) {
            throw START.refuse("cannot stand beside unknowns, which gives each start itself");
        }
    }

    List<String> names() {
        return entries.stream().map(Map.Entry::getKey).toList();
    }

    /** An unknown that f does not depend on would be reported at its start, as if it had been fitted. */
    void requireAllUsed(IndexUsage usage) {
        for (int position = 0; position < entries.size(); position++) {
            if (!usage.usesUnknown(position)) {
                throw UNKNOWNS.refuseEntry(entries.get(position).getKey(), "does not occur in the formula");
            }
        }
    }

    /** @param parser reads a start that is no plain number, such as pi/2 */
    List<Term> starts(Function<String, Term> parser) {
        return entries.stream()
                .map(entry -> start(entry.getKey(), entry.getValue(), parser))
                .toList();
    }

    private static Term start(String name, String text, Function<String, Term> parser) {
        double number = Numbers.parse(text);
        try {
            Term start = Double.isNaN(number) ? parser.apply(text) : new Graph().constant(number);
            if (!start.isConstant() || !Double.isFinite(start.constant())) {
                throw UNKNOWNS.refuseEntry(name, "must start at a finite number, not at " + text);
            }
            return start;
        } catch (FormulaException mistake) {
            throw UNKNOWNS.refuseEntry(name, String.valueOf(mistake.getMessage()));
        }
    }
}
