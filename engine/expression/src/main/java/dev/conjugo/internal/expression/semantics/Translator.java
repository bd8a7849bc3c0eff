package dev.conjugo.internal.expression.semantics;

import static java.util.Objects.requireNonNull;

import dev.conjugo.internal.expression.graph.Builtin;
import dev.conjugo.internal.expression.graph.Graph;
import dev.conjugo.internal.expression.graph.Term;
import dev.conjugo.internal.expression.graph.Term.Op;
import dev.conjugo.internal.expression.syntax.Formula;
import dev.conjugo.internal.expression.syntax.FormulaException;
import dev.conjugo.internal.expression.syntax.Position;
import dev.conjugo.internal.expression.syntax.Syntax;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Translates one formula into terms. */
final class Translator {
    static final int MAX_SUM_DEPTH = 5;

    /** The greatest depth of the syntax tree, as in a long row of additions. It keeps recursion within the stack. */
    private static final int MAX_CHAIN = 600;
    /** Definitions that use each other can expand a short text exponentially. */
    private static final int MAX_OPERATIONS = 100_000;

    private static final List<String> FUNCTIONS = Operations.functionNames();

    private final Graph graph;
    private final Formula formula;
    private final PredefinedNames predefined;
    private final Operations operations;
    private final IndexUsage indexUsage = new IndexUsage();
    private final Set<String> expanding = new HashSet<>();
    private int chain;
    private int translated;

    Translator(Graph graph, Formula formula, PredefinedNames predefined) {
        this.graph = graph;
        this.formula = formula;
        this.predefined = predefined;
        operations = new Operations(graph);
    }

    Value translate() {
        formula.definitions().forEach((name, definition) -> {
            if (predefined.has(name)) {
                throw definition.at().error("'" + name + "' has a meaning already. Choose another name");
            }
        });
        return translate(formula.body(), new Scope());
    }

    /** What the translated formula reads and loops over. */
    IndexUsage indexUsage() {
        return indexUsage;
    }

    private Value translate(Syntax syntax, Scope scope) {
        // A function of many arguments becomes a chain too.
        int links = syntax instanceof Syntax.Call call
                ? Math.max(1, call.arguments().size() - 2)
                : 1;
        chain += links;
        if (chain > MAX_CHAIN) {
            throw syntax.at()
                    .error("a formula may chain " + MAX_CHAIN + " operations. Use sum, or brackets around groups");
        }
        if (++translated > MAX_OPERATIONS) {
            throw syntax.at()
                    .error("with its definitions written out, a formula may have " + MAX_OPERATIONS + " operations");
        }
        Value value;
        if (syntax instanceof Syntax.Literal literal) {
            value = new Value.Scalar(graph.constant(literal.value()));
        } else if (syntax instanceof Syntax.Name name) {
            value = named(name, scope);
        } else if (syntax instanceof Syntax.Call call) {
            value = call(call, scope);
        } else {
            value = new Value.Scalar(
                    syntax instanceof Syntax.Reduction sum ? sum(sum, scope) : element((Syntax.Element) syntax, scope));
        }
        chain -= links;
        return value;
    }

    /** As written if there is such a name, so that t and T can differ. Otherwise in any letter case. */
    private Value named(Syntax.Name syntax, Scope scope) {
        List<String> known = new ArrayList<>(
                scope.ranges().stream().map(Scope.Range::variable).toList());
        int variables = known.size();
        known.addAll(formula.definitions().keySet());
        known.addAll(predefined.names().keySet());
        known.addAll(predefined.readsX() ? List.of("x") : List.of());
        String name = known.contains(syntax.name())
                ? syntax.name()
                : known.stream()
                        .filter(syntax.name()::equalsIgnoreCase)
                        .findFirst()
                        .orElseThrow(() -> unknown(syntax, known));
        int level = known.subList(0, variables).lastIndexOf(name);
        if (level >= 0) {
            return new Value.Scalar(graph.index(level));
        }
        if (formula.definitions().containsKey(name)) {
            return defined(name, syntax.at(), scope);
        }
        Value provided = predefined.names().get(name);
        if (provided != null) {
            return provided;
        }
        indexUsage.readsBareX(syntax.at());
        return new Value.Scalar(graph.element(graph.constant(1), true));
    }

    private Value defined(String name, Position use, Scope scope) {
        Value value = scope.definitions.get(name);
        if (value == null) {
            if (!expanding.add(name)) {
                throw use.error("'" + name + "' is defined in terms of itself");
            }
            value = translate(requireNonNull(formula.definitions().get(name)), scope);
            expanding.remove(name);
            scope.definitions.put(name, value);
        }
        return value;
    }

    private FormulaException unknown(Syntax.Name syntax, List<String> known) {
        String name = syntax.name();
        if (FUNCTIONS.contains(name)) {
            return syntax.at().error(name + " is a function. Write " + name + "(…)");
        }
        String hint = name.equals("e")
                ? "Write exp(…)"
                : predefined.readsX() && name.matches("[yz]|x_?\\w{1,3}")
                        ? "The variables are x[1], x[2], …"
                        : "Use one of " + String.join(", ", known) + ", or define it under where";
        return syntax.at().error("unknown name '" + name + "'. " + hint);
    }

    private Value call(Syntax.Call call, Scope scope) {
        String function = call.function();
        boolean isOperator = !Character.isJavaIdentifierStart(function.codePointAt(0))
                || Set.of("and", "or", "not").contains(function);
        if (!isOperator && !FUNCTIONS.contains(function)) {
            String hint = function.equals("x")
                    ? "Write x[…] for an entry"
                    : "Write * for a product, or use one of " + String.join(", ", FUNCTIONS);
            throw call.at().error("unknown function '" + function + "'. " + hint);
        }
        List<Value> values = new ArrayList<>();
        for (Syntax argument : call.arguments()) {
            values.add(translate(argument, values.isEmpty() ? scope : guarded(scope, function, values)));
        }
        return operations.apply(call, values);
    }

    /** The scope of a later argument. An index need only be valid where the first argument lets it matter. */
    private Scope guarded(Scope scope, String function, List<Value> earlier) {
        if (!(earlier.get(0) instanceof Value.Condition truth) || !truth.term().isIndexExpression()) {
            return scope;
        }
        boolean whenFalse = function.equals("or") || earlier.size() == 2;
        return scope.within(new Scope.Guard(whenFalse ? operations.not(truth.term()) : truth.term()));
    }

    private Term element(Syntax.Element syntax, Scope scope) {
        if (!predefined.readsX() || !syntax.name().equalsIgnoreCase("x")) {
            throw syntax.at()
                    .error(
                            predefined.readsX()
                                    ? "only x takes an index"
                                    : "only an objective can read entries of a vector");
        }
        if (syntax.indices().size() > 1) {
            throw syntax.at().error("x takes one index");
        }
        Term index = indexExpression(syntax.indices().get(0), scope, "an index");
        indexUsage.reads(index, scope, syntax.at());
        // Anywhere but in the plain body of one sum, the compiler may compute an entry that the formula would skip.
        boolean alwaysRead = scope.frames.size() == 1 && index.dependsOn(0);
        return graph.element(index, !alwaysRead);
    }

    private Term sum(Syntax.Reduction syntax, Scope scope) {
        Syntax.Range written = syntax.range();
        if (written == null || syntax.kind() != Syntax.Reduction.Kind.SUM) {
            throw syntax.at().error("write a sum with its range, as in sum(i=1..n, …)");
        }
        List<Scope.Range> outer = scope.ranges();
        String variable = written.variable();
        if (!predefined.readsX()) {
            throw syntax.at().error("only an objective can use sum");
        }
        if (outer.size() == MAX_SUM_DEPTH) {
            throw syntax.at().error("sums may nest " + MAX_SUM_DEPTH + " deep");
        }
        Scope.Range range = new Scope.Range(
                variable,
                outer.size(),
                indexExpression(written.from(), scope, "a bound"),
                indexExpression(written.to(), scope, "a bound"));
        if (predefined.has(variable) || formula.definitions().containsKey(variable)) {
            throw syntax.at()
                    .error("'" + variable + "' has a meaning already. Choose another name for this sum's variable");
        }
        Term body = translate(syntax.body(), scope.within(range))
                .number(syntax.body().at());
        Term sum = asRunningSum(range, body, outer)
                .orElseGet(() -> graph.loop(Op.SUM, range.level(), range.from(), range.to(), body));
        indexUsage.loops(sum.op() == Op.LOOKUP ? sum.operand(0) : sum, scope, syntax.at());
        return sum;
    }

    /** An inner sum that depends on the outer variable through one bound alone is an entry in a table of partial sums. */
    private Optional<Term> asRunningSum(Scope.Range range, Term body, List<Scope.Range> outer) {
        boolean prefix = range.to().innermostLevel() > range.from().innermostLevel();
        Term moving = prefix ? range.to() : range.from();
        Term fixed = prefix ? range.from() : range.to();
        int level = moving.innermostLevel();
        if (level <= fixed.innermostLevel()
                || IntStream.range(level, range.level()).anyMatch(body::dependsOn)) {
            return Optional.empty();
        }
        Term inside = moving.detail() == Builtin.FLOOR || moving.detail() == Builtin.CEIL ? moving.operand(0) : moving;
        // The bound is at its farthest at one end of the outer range.
        Term farthest = graph.call(
                prefix ? Builtin.MAX : Builtin.MIN,
                graph.substitute(
                        moving, level, graph.call(Builtin.CEIL, outer.get(level).from())),
                graph.substitute(
                        moving,
                        level,
                        graph.call(Builtin.FLOOR, outer.get(level).to())));
        if (!inside.isLinearIn(level) || !farthest.isIndexExpression()) {
            return Optional.empty();
        }
        Term table = prefix
                ? graph.loop(Op.PREFIX_SUMS, range.level(), fixed, farthest, body)
                : graph.loop(Op.SUFFIX_SUMS, range.level(), farthest, fixed, body);
        return Optional.of(graph.lookup(table, moving));
    }

    private Term indexExpression(Syntax syntax, Scope scope, String what) {
        Term term = translate(syntax, scope).number(syntax.at());
        if (!term.isIndexExpression()) {
            throw syntax.at().error(what + " must be a short expression without x and without sum");
        }
        return term;
    }
}
