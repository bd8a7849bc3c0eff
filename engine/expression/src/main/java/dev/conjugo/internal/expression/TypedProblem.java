package dev.conjugo.internal.expression;

import static dev.conjugo.internal.expression.FormulaParameters.FORMULA;
import static dev.conjugo.internal.expression.FormulaParameters.SIZES;
import static dev.conjugo.internal.expression.FormulaParameters.START;
import static dev.conjugo.internal.expression.FormulaParameters.attributeErrorsTo;

import dev.conjugo.api.Problem;
import dev.conjugo.api.Sizes;
import dev.conjugo.api.SplitObjective;
import dev.conjugo.api.Workers;
import dev.conjugo.internal.expression.compile.BlockedObjective;
import dev.conjugo.internal.expression.compile.FormulaCompiler;
import dev.conjugo.internal.expression.graph.Term;
import dev.conjugo.internal.expression.semantics.CheckedFormula;
import dev.conjugo.internal.expression.semantics.IndexUsage;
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
    private final IndexUsage indexUsage;
    private final Supplier<? extends SplitObjective> objectives;
    private final List<Term> start;
    private final Sizes sizes;
    private @Nullable BiFunction<Integer, Workers, SplitObjective> blockedObjectives;

    /** @throws dev.conjugo.api.ArgumentException with the column and cause of a mistake */
    public TypedProblem(Definition definition) {
        this.definition = definition;
        CheckedFormula checked = attributeErrorsTo(
                FORMULA, () -> CheckedFormula.ofObjective(Formula.parse(definition.formula(), definition.where())));
        indexUsage = checked.indexUsage();
        objectives = attributeErrorsTo(FORMULA, () -> compile(checked));
        Sizes implied = attributeErrorsTo(FORMULA, () -> impliedSizes(checked.indexUsage()));
        sizes = definition.sizes().isEmpty() ? implied : statedSizes(definition.sizes());
        start = attributeErrorsTo(
                START,
                () -> definition.start().stream()
                        .map(entry -> startEntry(entry, definition))
                        .toList());
        if (start.isEmpty()) {
            throw START.refuse("needs at least one number");
        }
    }

    private static Supplier<? extends SplitObjective> compile(CheckedFormula checked) {
        if (checked.indexUsage().readsNothing()) {
            throw checked.at().error("an objective must depend on x");
        }
        return FormulaCompiler.objective(checked);
    }

    private static Sizes impliedSizes(IndexUsage indexUsage) {
        OptionalInt fixed = indexUsage.fixedSize();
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
        CheckedFormula checked = CheckedFormula.ofStart(Formula.parse(text, where));
        if (!checked.number().isIndexExpression()) {
            throw checked.at().error("a start must be a short expression");
        }
        return checked.number();
    }

    @Override
    public Sizes sizes() {
        return sizes;
    }

    @Override
    public void checkSize(int n) {
        attributeErrorsTo(FORMULA, () -> {
            indexUsage.check(n);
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
        return n < BlockedObjective.MIN_SIZE
                ? objective(n)
                : blockedObjectives().apply(n, workers);
    }

    /** Compiled when a run first needs it, since only large problems do. */
    private synchronized BiFunction<Integer, Workers, SplitObjective> blockedObjectives() {
        if (blockedObjectives == null) {
            blockedObjectives = FormulaCompiler.blockedObjective(
                            CheckedFormula.ofObjective(Formula.parse(definition.formula(), definition.where())))
                    .orElse((n, workers) -> objective(n));
        }
        return blockedObjectives;
    }

    @Override
    public OptionalDouble minimum(int n) {
        if (definition.minimum().isEmpty()) {
            return OptionalDouble.empty();
        }
        CheckedFormula checked = CheckedFormula.ofObjective(Formula.parse(definition.minimum(), definition.where()));
        return OptionalDouble.of(FormulaCompiler.objective(checked).get().value(new double[n]));
    }
}
