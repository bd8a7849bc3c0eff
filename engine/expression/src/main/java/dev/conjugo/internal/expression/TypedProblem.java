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
import dev.conjugo.internal.expression.compile.CarefulGradients;
import dev.conjugo.internal.expression.compile.FormulaCompiler;
import dev.conjugo.internal.expression.compile.ObjectiveFactory;
import dev.conjugo.internal.expression.compile.TableCells;
import dev.conjugo.internal.expression.graph.Term;
import dev.conjugo.internal.expression.semantics.CheckedFormula;
import dev.conjugo.internal.expression.semantics.IndexUsage;
import dev.conjugo.internal.expression.semantics.ObjectiveInputs;
import dev.conjugo.internal.expression.semantics.Spellings;
import dev.conjugo.internal.expression.syntax.Formula;
import dev.conjugo.internal.input.table.DataTable;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A problem compiled from formulas. Thread-safe. */
public final class TypedProblem implements Problem {
    private static final Pattern SIZES_FORM = Pattern.compile("(>=|≥)?\\s*([1-9]\\d{0,8})|([1-9]\\d{0,8})k");

    private static final Workers ONE_THREAD = (count, task) -> {
        for (int index = 0; index < count; index++) {
            task.accept(index);
        }
    };

    /**
     * A problem as text.
     *
     * @param start a repeated pattern, each entry a formula in i and n
     * @param sizes as in 4, 4k or >=4, or empty to take them from the formula
     * @param minimum a formula in n, or empty if it is not known
     * @param unknowns each name with its start, or empty to read x or to take the names from the formula
     */
    public record Definition(
            String formula,
            Map<String, String> where,
            List<String> start,
            String sizes,
            String minimum,
            Optional<DataTable> data,
            List<Map.Entry<String, String>> unknowns) {
        /** Without data, and with no unknowns listed. */
        public Definition(String formula, Map<String, String> where, List<String> start, String sizes, String minimum) {
            this(formula, where, start, sizes, minimum, Optional.empty(), List.of());
        }
    }

    private final Definition definition;
    private final ObjectiveInputs inputs;
    private final Term f;
    private final IndexUsage indexUsage;
    private final ObjectiveFactory objectives;
    private final List<Term> start;
    private final Sizes sizes;
    private final Map<Integer, TableCells> cellsBySize = new ConcurrentHashMap<>();
    private @Nullable ObjectiveFactory blockedObjectives;

    /** @throws dev.conjugo.api.ArgumentException with the column and cause of a mistake */
    public TypedProblem(Definition definition) {
        this.definition = definition;
        ListedUnknowns listed = new ListedUnknowns(definition);
        CheckedFormula checked =
                attributeErrorsTo(FORMULA, () -> check(new ObjectiveInputs(definition.data(), listed.names())));
        inputs = checked.inputs();
        indexUsage = checked.indexUsage();
        listed.requireAllUsed(indexUsage);
        objectives = attributeErrorsTo(FORMULA, () -> compile(checked));
        f = checked.number();
        Sizes implied = attributeErrorsTo(FORMULA, () -> impliedSizes(checked.indexUsage()));
        sizes = sizes(definition.sizes(), implied, inputs.unknowns());
        start = listed.names().isEmpty()
                ? attributeErrorsTo(
                        START,
                        () -> definition.start().stream()
                                .map(entry -> startEntry(entry, definition))
                                .toList())
                : listed.starts(entry -> startEntry(entry, definition));
        if (start.isEmpty()) {
            throw START.refuse("needs at least one number");
        }
    }

    /** Whether a formula may mean this heading by one of its names, which helps to find the headings in a file. */
    public static Predicate<String> mayName(String formula, Map<String, String> where, Collection<String> unknowns) {
        return Spellings.occursIn(
                Stream.concat(Stream.of(formula), where.values().stream()).toList(), unknowns);
    }

    private CheckedFormula check(ObjectiveInputs given) {
        return CheckedFormula.ofObjective(Formula.parse(definition.formula(), definition.where()), given);
    }

    private ObjectiveFactory compile(CheckedFormula checked) {
        if (checked.indexUsage().readsNothing()) {
            throw checked.at()
                    .error(
                            checked.inputs().data().isPresent()
                                    ? "an objective must depend on its unknowns. List them under unknowns, or write x[1], x[2], …"
                                    : "an objective must depend on x");
        }
        return CarefulGradients.around(
                FormulaCompiler.objective(checked), checked, () -> check(checked.inputs()), FormulaCompiler::objective);
    }

    private static Sizes sizes(String stated, Sizes implied, List<String> unknowns) {
        if (stated.isEmpty()) {
            return implied;
        }
        Sizes sizes = statedSizes(stated);
        if (!unknowns.isEmpty() && !(sizes.isFixed() && sizes.allows(unknowns.size()))) {
            throw SIZES.refuse("is " + stated + ", but the unknowns are " + String.join(", ", unknowns));
        }
        return sizes;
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
        where.keySet().removeAll(Set.of("i", "n")); // The objective may define them, but here they have their meanings.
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
    public OptionalInt defaultSize() {
        return indexUsage.sizeThatFitsColumns().stream().map(sizes::roundDown).findFirst();
    }

    @Override
    public void checkSize(int n) {
        if (inputs.data().isEmpty()) {
            checkIndices(n);
        } else {
            cells(n);
        }
        if (start.size() > n) {
            throw START.refuse("has " + start.size() + " entries, and n = " + n);
        }
    }

    private IndexUsage.Columns checkIndices(int n) {
        return attributeErrorsTo(FORMULA, () -> indexUsage.check(n));
    }

    /** Which columns are read may depend on n. */
    private TableCells cells(int n) {
        return inputs.data()
                .map(table -> cellsBySize.computeIfAbsent(n, any -> checkedCells(table, n)))
                .orElse(TableCells.NONE);
    }

    private TableCells checkedCells(DataTable table, int n) {
        IndexUsage.Columns used = checkIndices(n);
        TableCells cells = FormulaParameters.readingData(() -> TableCells.of(table, used));
        UndefinedRows undefined = new UndefinedRows(f, n);
        // One finite value clears all rows, and is far quicker to compute than the search.
        if (undefined.arePossible()
                && !Double.isFinite(objectives.create(n, cells, ONE_THREAD).value(start(n)))) {
            undefined.describeOne(table.headings(), table.columns(used.fixed())).ifPresent(fault -> {
                throw FormulaParameters.DATA.refuse(fault + ", and f is not finite from any start."
                        + " Remove such rows, or leave them out with if(…)");
            });
        }
        return cells;
    }

    @Override
    public List<String> variableNames(int n) {
        return inputs.unknowns();
    }

    @Override
    public List<String> notes() {
        boolean wereFound =
                definition.unknowns().isEmpty() && !inputs.unknowns().isEmpty();
        return wereFound
                ? List.of("The formula's unknowns are " + String.join(", ", inputs.unknowns()) + ".")
                : List.of();
    }

    @Override
    public boolean hasTrustedGradient() {
        return true;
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
        return objectives.create(n, cells(n), ONE_THREAD);
    }

    @Override
    public SplitObjective objective(int n, Workers workers) {
        return (n < BlockedObjective.MIN_SIZE ? objectives : blockedObjectives()).create(n, cells(n), workers);
    }

    /** Compiled when a run first needs it, since only large problems do. */
    private synchronized ObjectiveFactory blockedObjectives() {
        if (blockedObjectives == null) {
            CheckedFormula checked = check(inputs);
            blockedObjectives = FormulaCompiler.blockedObjective(checked)
                    .map(blocked -> CarefulGradients.around(
                            blocked, checked, () -> check(inputs), TypedProblem::inBlocksIfBanded))
                    .orElse(objectives);
        }
        return blockedObjectives;
    }

    private static ObjectiveFactory inBlocksIfBanded(CheckedFormula checked) {
        return FormulaCompiler.blockedObjective(checked).orElseGet(() -> FormulaCompiler.objective(checked));
    }

    @Override
    public OptionalDouble minimum(int n) {
        if (definition.minimum().isEmpty()) {
            return OptionalDouble.empty();
        }
        CheckedFormula checked = CheckedFormula.ofObjective(
                Formula.parse(definition.minimum(), definition.where()), ObjectiveInputs.NONE);
        if (!checked.inputs().unknowns().isEmpty()) {
            throw checked.at().error("a minimum is a formula in n alone");
        }
        return OptionalDouble.of(FormulaCompiler.objective(checked)
                .create(n, TableCells.NONE, ONE_THREAD)
                .value(new double[n]));
    }
}
