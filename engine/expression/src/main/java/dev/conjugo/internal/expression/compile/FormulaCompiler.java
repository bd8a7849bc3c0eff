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
import dev.conjugo.internal.expression.semantics.Meaning;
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
    public static Supplier<? extends SplitObjective> objective(Meaning meaning) {
        return objective(meaning, meaning.number());
    }

    /** From n and a run's threads to an objective that shares its sums among them. Empty if no sum can be shared. */
    public static Optional<BiFunction<Integer, Workers, SplitObjective>> banded(Meaning meaning) {
        Bands bands = Bands.of(meaning.graph(), meaning.number());
        if (bands.sums().isEmpty()) {
            return Optional.empty();
        }
        List<BandedObjective.Band> compiled = bands.sums().stream()
                .map(sum -> new BandedObjective.Band(stretch(meaning, sum), sum.operand(0), sum.operand(1)))
                .toList();
        Supplier<? extends SplitObjective> rest = objective(meaning, bands.rest());
        return Optional.of((n, workers) -> new BandedObjective(compiled, rest.get(), n, workers));
    }

    private static Stretch stretch(Meaning meaning, Term sum) {
        Graph graph = meaning.graph();
        Term from = graph.input(new Object());
        Term to = graph.input(new Object());
        Term part = graph.loop(Term.Op.SUM, 0, from, to, sum.operand(2));
        List<Class<?>> parameters = List.of(double[].class, double[].class, double.class, double.class);
        return new ClassBuilder<>(Stretch.class)
                .method(
                        "value",
                        double.class,
                        parameters,
                        out -> new Emitter(out, graph, Map.of())
                                .withArguments(from, to)
                                .prepareAndLoad(part))
                .method("addGradient", double.class, parameters, out -> {
                    Emitter code = new Emitter(out, graph, Map.of()).withArguments(from, to);
                    ReverseSweep.addGradient(code, part);
                    code.prepareAndLoad(part);
                })
                .load(() -> tooLarge(meaning))
                .get();
    }

    private static Supplier<? extends SplitObjective> objective(Meaning meaning, Term f) {
        Graph graph = meaning.graph();
        Map<Term, Integer> tables = new HashMap<>();
        List<Class<?>> twoArrays = List.of(double[].class, double[].class);
        return new ClassBuilder<>(CompiledObjective.class)
                .method(
                        "value",
                        double.class,
                        List.of(double[].class),
                        out -> new Emitter(out, graph, tables).prepareAndLoad(f))
                .method(
                        "gradient",
                        void.class,
                        twoArrays,
                        out -> ReverseSweep.gradient(new Emitter(out, graph, tables), f, false))
                .method("valueAndGradient", double.class, twoArrays, out -> {
                    Emitter code = new Emitter(out, graph, tables);
                    ReverseSweep.gradient(code, f, true);
                    code.prepareAndLoad(f);
                })
                .load(() -> tooLarge(meaning));
    }

    /** A number is β, and a vector is the direction itself. */
    public static DirectionRule direction(Meaning meaning) {
        if (!(meaning.value() instanceof Value.Vector vector)) {
            Term beta = meaning.number();
            return new ClassBuilder<>(BetaFormula.class)
                    .method(
                            "beta",
                            double.class,
                            List.of(Step.class),
                            out -> new Emitter(out, meaning.graph(), Map.of()).prepareAndLoad(beta))
                    .load(() -> tooLarge(meaning))
                    .get();
        }
        return new ClassBuilder<>(DirectionRule.class)
                .method("next", void.class, List.of(Step.class, Combination.class), out -> {
                    Emitter code = new Emitter(out, meaning.graph(), Map.of());
                    vector.coefficients().forEach((name, coefficient) -> {
                        code.prepare(coefficient);
                        out.visitVarInsn(Opcodes.ALOAD, Emitter.SECOND_ARGUMENT);
                        code.load(coefficient);
                        code.loadVec(name);
                        code.call(Combination.class, "add", Combination.class, List.of(double.class, Vec.class));
                        out.visitInsn(Opcodes.POP);
                    });
                })
                .load(() -> tooLarge(meaning))
                .get();
    }

    public static RestartRule restart(Meaning meaning) {
        Term condition = meaning.value().condition(meaning.at());
        return new ClassBuilder<>(RestartRule.class)
                .method("restart", boolean.class, List.of(Step.class, RestartRule.Proposal.class), out -> {
                    new Emitter(out, meaning.graph(), Map.of()).prepareAndLoad(condition);
                    out.visitInsn(Opcodes.D2I);
                })
                .load(() -> tooLarge(meaning))
                .get();
    }

    private static RuntimeException tooLarge(Meaning meaning) {
        return meaning.at()
                .error("the formula compiles to more than the JVM's limit of 64 KB. Use sum for repeated terms");
    }
}
