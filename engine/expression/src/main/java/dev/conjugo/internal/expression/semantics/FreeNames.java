package dev.conjugo.internal.expression.semantics;

import dev.conjugo.internal.expression.syntax.Position;
import dev.conjugo.internal.input.Names;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The names in a formula that stand for nothing. They are its unknowns if it has no data, lists no unknowns and does not
 * use x as a vector. Otherwise they are mistakes.
 */
final class FreeNames {
    private static final int MOST_LISTED = 12;
    private static final Pattern DIGITS = Pattern.compile("\\d+");

    /** Alphabetical, with b2 before b10. */
    private static final Comparator<String> ORDER = Comparator.comparing(
                    FreeNames::withSortableNumbers, String.CASE_INSENSITIVE_ORDER)
            .thenComparing(Comparator.naturalOrder());

    private record Use(String name, Position at, List<String> known) {}

    private final PredefinedNames predefined;
    private final ObjectiveInputs inputs;
    private final Set<String> names = new LinkedHashSet<>();
    /** x and n as they were written. Beside free names, they are unknowns like the rest. */
    private final Set<String> ordinary = new LinkedHashSet<>();

    private @Nullable Use first;
    private boolean usesVector;
    private boolean lacksData;
    private boolean hasNameInIndex;

    FreeNames(PredefinedNames predefined, ObjectiveInputs inputs) {
        this.predefined = predefined;
        this.inputs = inputs;
    }

    /**
     * @param known the names that are valid there
     * @param isInIndex whether it stands in an index or a bound, where no unknown can
     */
    void add(String name, Position at, List<String> known, boolean isInIndex) {
        names.add(name);
        first = first == null || (isInIndex && !hasNameInIndex) ? new Use(name, at, known) : first;
        hasNameInIndex |= isInIndex;
    }

    /** Notes x or n. In an index or a bound, n can only be the length of x. */
    void addOrdinary(String name, boolean isInIndex) {
        ordinary.add(name);
        usesVector |= isInIndex;
    }

    /** Notes an entry of x. */
    void noteVector() {
        usesVector = true;
    }

    /** Notes a sum without a range, in which a free name is more likely a column whose table was forgotten. */
    void noteSumWithoutRange() {
        lacksData = inputs.data().isEmpty();
    }

    void refuseUnlessUnknowns() {
        boolean mayBeUnknowns = predefined.isObjective()
                && inputs.equals(ObjectiveInputs.NONE)
                && !(usesVector || lacksData || hasNameInIndex);
        if (first != null && !mayBeUnknowns) {
            throw first.at().error(describe(first.name(), first.known()));
        }
    }

    /** Empty if there are none. */
    List<String> asUnknowns() {
        refuseUnlessUnknowns();
        return names.isEmpty()
                ? List.of()
                : Stream.concat(names.stream(), ordinary.stream())
                        .distinct()
                        .sorted(ORDER)
                        .toList();
    }

    /** The cause of an error about a name that stands for nothing. */
    String describe(String name, List<String> known) {
        return "unknown name '" + name + "'. " + advice(name, known);
    }

    private String advice(String name, List<String> known) {
        if (inputs.data().isPresent()) {
            return adviceWithData(name, known);
        }
        if (lacksData && !usesVector) {
            return "If it is a column, give its table as data. Otherwise define it under where";
        }
        if (!inputs.unknowns().isEmpty()) {
            return suggestion(name, known) + "The unknowns are " + listed(inputs.unknowns())
                    + ". Add it to them, or define it under where";
        }
        return predefined.hasVector() && name.matches("[yz]|x_?\\w{1,3}")
                ? "The variables are x[1], x[2], …"
                : "Use one of " + String.join(", ", known) + ", or define it under where";
    }

    private String adviceWithData(String name, List<String> known) {
        List<String> columns =
                inputs.headings().stream().filter(heading -> !heading.isEmpty()).toList();
        List<String> candidates = new ArrayList<>(columns);
        candidates.addAll(known);
        // A heading with a unit is often typed without it.
        String suggestion = columns.stream()
                .filter(heading -> heading.split("[^\\p{L}\\d_]", 2)[0].equalsIgnoreCase(name))
                .findFirst()
                .map(FreeNames::didYouMean)
                .orElseGet(() -> name.equals("n") ? "The number of rows is m. " : suggestion(name, candidates));
        String table = columns.isEmpty()
                ? "The data has no headings, so its columns are data[i, 1], data[i, 2], …"
                : "The columns are " + listed(columns);
        if (!inputs.unknowns().isEmpty()) {
            return suggestion + table + ", and the unknowns are " + listed(inputs.unknowns());
        }
        if (usesVector || !names.contains(name)) {
            return suggestion + table;
        }
        return suggestion + table + ". With data, list the unknowns and their starts, as in unknowns: "
                + names.stream().map(each -> each + ": 1").collect(Collectors.joining(", ", "{", "}"))
                + ", or for solve as in --start "
                + names.stream().map(each -> each + "=1").collect(Collectors.joining(","));
    }

    private static String suggestion(String name, List<String> candidates) {
        return Names.nearest(name, candidates).map(FreeNames::didYouMean).orElse("");
    }

    private static String didYouMean(String name) {
        return "Did you mean " + Spellings.inFormula(name) + "? ";
    }

    private static String listed(List<String> names) {
        return names.stream().limit(MOST_LISTED).map(Spellings::inFormula).collect(Collectors.joining(", "))
                + (names.size() > MOST_LISTED ? " and " + (names.size() - MOST_LISTED) + " more" : "");
    }

    private static String withSortableNumbers(String name) {
        return DIGITS.matcher(name).replaceAll(digits -> {
            String number = new BigInteger(digits.group()).toString();
            return "0".repeat(Math.max(0, 20 - number.length())) + number;
        });
    }
}
