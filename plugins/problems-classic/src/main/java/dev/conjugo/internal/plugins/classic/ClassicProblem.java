package dev.conjugo.internal.plugins.classic;

import dev.conjugo.api.Objective;
import dev.conjugo.api.Part;
import dev.conjugo.api.Problem;
import dev.conjugo.api.Sizes;
import dev.conjugo.api.SplitObjective;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** A problem with a repeating start and one routine for both value and gradient. */
record ClassicProblem(Sizes sizes, List<Double> startPattern, double minimumValue, Routine routine)
        implements Problem, SplitObjective {
    static final String USUAL_FORM = "The appendix of Chilmeran and Najm's paper prints it with misplaced"
            + " brackets or subscripts. This is the usual form.";

    /** Returns f(x), and fills in the gradient unless g is null. */
    @FunctionalInterface
    interface Routine {
        double evaluate(double[] x, double @Nullable [] g);
    }

    static Part.Builder<Problem> declare(String name, String summary) {
        return Part.of(Problem.class, name, summary).suite("classic");
    }

    @Override
    public boolean hasTrustedGradient() {
        return true;
    }

    @Override
    public double[] start(int n) {
        double[] x = new double[n];
        Arrays.setAll(x, i -> startPattern.get(i % startPattern.size()));
        return x;
    }

    @Override
    public Objective objective(int n) {
        return this;
    }

    @Override
    public OptionalDouble minimum(int n) {
        return OptionalDouble.of(minimumValue);
    }

    @Override
    public double value(double[] x) {
        return routine.evaluate(x, null);
    }

    @Override
    public void gradient(double[] x, double[] gradient) {
        routine.evaluate(x, gradient);
    }

    @Override
    public double valueAndGradient(double[] x, double[] gradient) {
        return routine.evaluate(x, gradient);
    }
}
