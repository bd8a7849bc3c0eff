package dev.conjugo.internal.expression;

import static dev.conjugo.internal.expression.FormulaParameters.FORMULA;
import static dev.conjugo.internal.expression.FormulaParameters.SIZES;
import static dev.conjugo.internal.expression.FormulaParameters.START;
import static dev.conjugo.internal.expression.FormulaParameters.blaming;

import dev.conjugo.api.Problem;
import dev.conjugo.api.Sizes;
import dev.conjugo.api.SplitObjective;
import dev.conjugo.api.Workers;
import dev.conjugo.internal.expression.compile.BandedObjective;
import dev.conjugo.internal.expression.compile.FormulaCompiler;
import dev.conjugo.internal.expression.graph.Term;
import dev.conjugo.internal.expression.semantics.Footprint;
import dev.conjugo.internal.expression.semantics.Meaning;
import dev.conjugo.internal.expression.syntax.Formula;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A problem compiled from formulas. Thread-safe. */
public final class TypedProblem implements Problem {
    private static final Pattern SIZES_FORM = Pattern.compile("(>=|≥)?\\s*([1-9]\\d{0,8})|([1-9]\\d{0,8})k");

    /**
     * A problem as text.
     *
     * @param start a repeated pattern, each entry a formula in i and n
     * @param sizes as in 4, 4k or >=4, or empty to take them from the formula
     * @param minimum a formula in n, or empty if it is not known
     */
    public record Definition(
            String formula, Map<String, String> where, List<String> start, String sizes, String minimum) {}

    private final Definition definition;
    private final Footprint footprint;
    private final Supplier<? extends SplitObjective> objectives;
    private final List<Term> start;
    private final Sizes sizes;
    private @Nullable BiFunction<Integer, Workers, SplitObjective> large;

    /** @throws dev.conjugo.api.ArgumentException with the column and cause of a mistake */
    public TypedProblem(Definition definition) {
        this.definition = definition;
        Meaning meaning =
                blaming(FORMULA, () -> Meaning.ofObjective(Formula.parse(definition.formula(), definition.where())));
        footprint = meaning.footprint();
        objectives = blaming(FORMULA, () -> compile(meaning));
        Sizes implied = blaming(FORMULA, () -> impliedSizes(meaning.footprint()));
        sizes = definition.sizes().isEmpty() ? implied : statedSizes(definition.sizes());
        start = blaming(
                START,
                () -> definition.start().stream()
                        .map(entry -> startEntry(entry, definition))
                        .toList());
        if (start.isEmpty()) {
            throw START.refuse("needs at least one number");
        }
    }

    private static Supplier<? extends SplitObjective> compile(Meaning meaning) {
        if (meaning.footprint().readsNothing()) {
            throw meaning.at().error("an objective must depend on x");
        }
        return FormulaCompiler.objective(meaning);
    }

    private static Sizes impliedSizes(Footprint footprint) {
        OptionalInt fixed = footprint.fixedSize();
        return fixed.isPresent() ? Sizes.exactly(fixed.getAsInt()) : Sizes.atLeast(1);
    }

    private static Sizes statedSizes(String text) {
        Matcher form = SIZES_FORM.matcher(text);
        if (!form.matches()) {
            throw SIZES.refuse("must read like 4, 4k or >=4, but is '" + text + "'");
        }
        if (form.group(3) != null) {
            return Sizes.multiplesOf(Integer.parseInt(form.group(3)));
        }
        int n = Integer.parseInt(form.group(2));
        return form.group(1) == null ? Sizes.exactly(n) : Sizes.atLeast(n);
    }

    private static Term startEntry(String text, Definition definition) {
        Map<String, String> where = new LinkedHashMap<>(definition.where());
        where.remove("i"); // The objective may define it, but here it is the position.
        Meaning meaning = Meaning.ofStart(Formula.parse(text, where));
        if (!meaning.number().isSimple()) {
            throw meaning.at().error("a start must be a short expression");
        }
        return meaning.number();
    }

    @Override
    public Sizes sizes() {
        return sizes;
    }

    @Override
    public void checkSize(int n) {
        blaming(FORMULA, () -> {
            footprint.check(n);
            return n;
        });
        if (start.size() > n) {
            throw START.refuse("has " + start.size() + " entries, and n = " + n);
        }
    }

    @Override
    public double[] start(int n) {
        double[] x = new double[n];
        double[] position = new double[1];
        for (int i = 0; i < n; i++) {
            position[0] = i + 1;
            x[i] = start.get(i % start.size()).evaluate(n, position);
        }
        return x;
    }

    @Override
    public SplitObjective objective(int n) {
        return objectives.get();
    }

    @Override
    public SplitObjective objective(int n, Workers workers) {
        return n < BandedObjective.LEAST_SIZE ? objective(n) : large().apply(n, workers);
    }

    /** Compiled when a run first needs it. */
    private synchronized BiFunction<Integer, Workers, SplitObjective> large() {
        if (large == null) {
            large = FormulaCompiler.banded(Meaning.ofObjective(Formula.parse(definition.formula(), definition.where())))
                    .orElse((n, workers) -> objective(n));
        }
        return large;
    }

    @Override
    public OptionalDouble minimum(int n) {
        if (definition.minimum().isEmpty()) {
            return OptionalDouble.empty();
        }
        Meaning meaning = Meaning.ofObjective(Formula.parse(definition.minimum(), definition.where()));
        return OptionalDouble.of(FormulaCompiler.objective(meaning).get().value(new double[n]));
    }
}
