package dev.conjugo.internal.expression.compile;

import dev.conjugo.api.BetaFormula;
import dev.conjugo.api.Combination;
import dev.conjugo.api.DirectionRule;
import dev.conjugo.api.RestartRule;
import dev.conjugo.api.SplitObjective;
import dev.conjugo.api.Step;
import dev.conjugo.api.Vec;
import dev.conjugo.api.Workers;
import dev.conjugo.internal.expression.graph.Graph;
import dev.conjugo.internal.expression.graph.Term;
import dev.conjugo.internal.expression.semantics.CheckedFormula;
import dev.conjugo.internal.expression.semantics.Value;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.objectweb.asm.Opcodes;

/** Turns checked formulas into instances of the plugin API's interfaces. */
public final class FormulaCompiler {
    private FormulaCompiler() {}

    /** One class serves every n, which it takes from the length of x. */
    public static Supplier<? extends SplitObjective> objective(CheckedFormula checked) {
        return objective(checked, checked.number());
    }

    /** A factory, from n and a run's threads, of objectives that use those threads. Empty if no sum is banded. */
    public static Optional<BiFunction<Integer, Workers, SplitObjective>> blockedObjective(CheckedFormula checked) {
        BandedSums bandedSums = BandedSums.of(checked.graph(), checked.number());
        if (bandedSums.sums().isEmpty()) {
            return Optional.empty();
        }
        List<BlockedObjective.CompiledSum> compiled = bandedSums.sums().stream()
                .map(sum -> new BlockedObjective.CompiledSum(block(checked, sum), sum.operand(0), sum.operand(1)))
                .toList();
        Supplier<? extends SplitObjective> rest = objective(checked, bandedSums.rest());
        return Optional.of((n, workers) -> new BlockedObjective(compiled, rest.get(), n, workers));
    }

    private static SumBlock block(CheckedFormula checked, Term sum) {
        Graph graph = checked.graph();
        Term from = graph.input(new Object());
        Term to = graph.input(new Object());
        Term part = graph.loop(Term.Op.SUM, 0, from, to, sum.operand(2));
        List<Class<?>> parameters = List.of(double[].class, double[].class, double.class, double.class);
        return new ClassBuilder<>(SumBlock.class)
                .method(
                        "value",
                        double.class,
                        parameters,
                        out -> new MethodEmitter(out, graph, Map.of())
                                .withArguments(from, to)
                                .prepareAndLoad(part))
                .method("addGradient", double.class, parameters, out -> {
                    MethodEmitter code = new MethodEmitter(out, graph, Map.of()).withArguments(from, to);
                    ReverseSweep.addGradient(code, part);
                    code.prepareAndLoad(part);
                })
                .load(() -> tooLarge(checked))
                .get();
    }

    private static Supplier<? extends SplitObjective> objective(CheckedFormula checked, Term f) {
        Graph graph = checked.graph();
        Map<Term, Integer> tables = new HashMap<>();
        List<Class<?>> twoArrays = List.of(double[].class, double[].class);
        return new ClassBuilder<>(CompiledObjective.class)
                .method(
                        "value",
                        double.class,
                        List.of(double[].class),
                        out -> new MethodEmitter(out, graph, tables).prepareAndLoad(f))
                .method(
                        "gradient",
                        void.class,
                        twoArrays,
                        out -> ReverseSweep.gradient(new MethodEmitter(out, graph, tables), f, false))
                .method("valueAndGradient", double.class, twoArrays, out -> {
                    MethodEmitter code = new MethodEmitter(out, graph, tables);
                    ReverseSweep.gradient(code, f, true);
                    code.prepareAndLoad(f);
                })
                .load(() -> tooLarge(checked));
    }

    /** A number is β, and a vector is the direction itself. */
    public static DirectionRule direction(CheckedFormula checked) {
        if (!(checked.value() instanceof Value.Vector vector)) {
            Term beta = checked.number();
            return new ClassBuilder<>(BetaFormula.class)
                    .method(
                            "beta",
                            double.class,
                            List.of(Step.class),
                            out -> new MethodEmitter(out, checked.graph(), Map.of()).prepareAndLoad(beta))
                    .load(() -> tooLarge(checked))
                    .get();
        }
        return new ClassBuilder<>(DirectionRule.class)
                .method("next", void.class, List.of(Step.class, Combination.class), out -> {
                    MethodEmitter code = new MethodEmitter(out, checked.graph(), Map.of());
                    vector.coefficients().forEach((name, coefficient) -> {
                        code.prepare(coefficient);
                        out.visitVarInsn(Opcodes.ALOAD, MethodEmitter.SECOND_ARGUMENT);
                        code.load(coefficient);
                        code.loadVec(name);
                        code.call(Combination.class, "add", Combination.class, List.of(double.class, Vec.class));
                        out.visitInsn(Opcodes.POP);
                    });
                })
                .load(() -> tooLarge(checked))
                .get();
    }

    public static RestartRule restart(CheckedFormula checked) {
        Term condition = checked.value().condition(checked.at());
        return new ClassBuilder<>(RestartRule.class)
                .method("restart", boolean.class, List.of(Step.class, RestartRule.Proposal.class), out -> {
                    new MethodEmitter(out, checked.graph(), Map.of()).prepareAndLoad(condition);
                    out.visitInsn(Opcodes.D2I);
                })
                .load(() -> tooLarge(checked))
                .get();
    }

    private static RuntimeException tooLarge(CheckedFormula checked) {
        return checked.at()
                .error("the formula compiles to more than the JVM's limit of 64 KB. Use sum for repeated terms");
    }
}
