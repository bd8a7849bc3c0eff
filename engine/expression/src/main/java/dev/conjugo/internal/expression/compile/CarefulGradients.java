package dev.conjugo.internal.expression.compile;

import dev.conjugo.api.SplitObjective;
import dev.conjugo.api.Workers;
import dev.conjugo.internal.expression.graph.CarefulForm;
import dev.conjugo.internal.expression.semantics.CheckedFormula;
import dev.conjugo.internal.expression.semantics.Value;
import dev.conjugo.internal.expression.syntax.FormulaException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Makes objectives that compute a gradient entry again, from the formula's {@link CarefulForm}, if it is not finite.
 * Finite entries keep their bits, and the careful form is compiled only when a run first needs it.
 */
public final class CarefulGradients implements ObjectiveFactory {
    /**
     * The factors on f, in the order tried. The second helps where an adjoint overflows although the slope does not, as in
     * log(exp(-x)) at 740. It is a power of two, so it changes no digit.
     */
    private static final double[] SCALES = {1, 0x1p-600};

    private final ObjectiveFactory ordinary;
    private final Supplier<CheckedFormula> formula;
    private final Function<CheckedFormula, ObjectiveFactory> compiler;
    /** By scale. Empty where the careful form is too large to compile. */
    private final List<Optional<ObjectiveFactory>> careful = new ArrayList<>();

    private CarefulGradients(
            ObjectiveFactory ordinary,
            Supplier<CheckedFormula> formula,
            Function<CheckedFormula, ObjectiveFactory> compiler) {
        this.ordinary = ordinary;
        this.formula = formula;
        this.compiler = compiler;
    }

    /**
     * Wraps a compiled formula, unless no entry of its gradient can need it.
     *
     * @param ordinary what the checked formula compiled to
     * @param again checks the formula anew, as a graph must not be shared among threads
     */
    public static ObjectiveFactory around(
            ObjectiveFactory ordinary,
            CheckedFormula checked,
            Supplier<CheckedFormula> again,
            Function<CheckedFormula, ObjectiveFactory> compiler) {
        return CarefulForm.mayBeNeeded(checked.number()) ? new CarefulGradients(ordinary, again, compiler) : ordinary;
    }

    @Override
    public SplitObjective create(int n, TableCells cells, Workers workers) {
        return new Repairing(ordinary.create(n, cells, workers), factory -> factory.create(n, cells, workers));
    }

    private synchronized Optional<ObjectiveFactory> careful(int attempt) {
        if (attempt == careful.size()) {
            CheckedFormula plain = formula.get();
            Summands parts = new Summands(
                    plain.graph(),
                    part -> compiler.apply(new CheckedFormula(
                            plain.graph(), new Value.Scalar(part), plain.inputs(), plain.indexUsage(), plain.at())));
            try {
                careful.add(Optional.of(parts.compile(CarefulForm.of(plain.graph(), plain.number(), SCALES[attempt]))));
            } catch (FormulaException tooLarge) {
                careful.add(Optional.empty());
            }
        }
        return careful.get(attempt);
    }

    private final class Repairing implements SplitObjective {
        private final SplitObjective objective;
        private final Function<ObjectiveFactory, SplitObjective> forThisRun;
        private final List<Optional<SplitObjective>> attempts = new ArrayList<>();
        private double[] scratch = {};

        Repairing(SplitObjective objective, Function<ObjectiveFactory, SplitObjective> forThisRun) {
            this.objective = objective;
            this.forThisRun = forThisRun;
        }

        @Override
        public double value(double[] x) {
            return objective.value(x);
        }

        @Override
        public void gradient(double[] x, double[] gradient) {
            objective.gradient(x, gradient);
            if (!isFinite(gradient) && Double.isFinite(objective.value(x))) {
                repair(x, gradient, 0);
            }
        }

        @Override
        public double valueAndGradient(double[] x, double[] gradient) {
            double f = objective.valueAndGradient(x, gradient);
            if (Double.isFinite(f) && !isFinite(gradient)) {
                repair(x, gradient, 0);
            }
            return f;
        }

        private void repair(double[] x, double[] gradient, int attempt) {
            if (attempt == attempts.size()) {
                attempts.add(careful(attempt).map(forThisRun));
                scratch = scratch.length == gradient.length ? scratch : new double[gradient.length];
            }
            SplitObjective careful = attempts.get(attempt).orElse(null);
            if (careful == null || Double.isNaN(careful.valueAndGradient(x, scratch))) {
                return;
            }
            for (int i = 0; i < gradient.length; i++) {
                if (!Double.isFinite(gradient[i])) {
                    gradient[i] = scratch[i] / SCALES[attempt];
                }
            }
            if (attempt + 1 < SCALES.length && !isFinite(gradient)) {
                repair(x, gradient, attempt + 1);
            }
        }
    }

    /** Every gradient passes here. Adding its entries in four lanes is faster than testing each. */
    private static boolean isFinite(double[] gradient) {
        double a = 0;
        double b = 0;
        double c = 0;
        double d = 0;
        int i = 0;
        for (; i < gradient.length - 7; i += 8) {
            a += gradient[i] + gradient[i + 4];
            b += gradient[i + 1] + gradient[i + 5];
            c += gradient[i + 2] + gradient[i + 6];
            d += gradient[i + 3] + gradient[i + 7];
        }
        for (; i < gradient.length; i++) {
            a += gradient[i];
        }
        // Finite entries may overflow in their sum.
        return Double.isFinite(a + b + c + d) || Arrays.stream(gradient).allMatch(Double::isFinite);
    }
}
