package dev.conjugo.internal.plugins.commonsmath;

import dev.conjugo.api.Arguments;
import dev.conjugo.api.Parameter;
import dev.conjugo.api.Part;
import dev.conjugo.api.PartProvider;
import dev.conjugo.api.Solver;
import java.util.List;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.optim.ConvergenceChecker;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.MaxIter;
import org.apache.commons.math3.optim.PointValuePair;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunctionGradient;
import org.apache.commons.math3.optim.nonlinear.scalar.gradient.NonLinearConjugateGradientOptimizer;
import org.apache.commons.math3.optim.nonlinear.scalar.gradient.NonLinearConjugateGradientOptimizer.Formula;
import org.pf4j.Extension;

/** Offers Commons Math's conjugate gradient optimiser, with its own defaults but under the engine's stop rule. */
@Extension
public final class CommonsMath implements PartProvider {
    private static final Parameter<String> BETA = Parameter.choice(
                    "beta", "the formula for β, Polak–Ribière or Fletcher–Reeves", "prp", "fr")
            .byDefault("prp");
    private static final Parameter<Double> TOLERANCE = Parameter.real(
                    "tolerance", "the relative and absolute tolerance of its line search")
            .byDefault(1e-8)
            .atLeast(1e-15)
            .below(1);
    private static final Parameter<Double> BRACKET = Parameter.real("bracket", "the first trial of its line search")
            .byDefault(1e-8)
            .above(0);

    @Override
    public List<Part<?>> parts() {
        return List.of(Part.of(
                        Solver.class,
                        "commons-math",
                        "The nonlinear CG of Apache Commons Math 3.6.1, with Brent's derivative-free line search")
                .parameters(BETA, TOLERANCE, BRACKET)
                .factory(arguments -> session -> minimize(session, arguments)));
    }

    private static void minimize(Solver.Session session, Arguments arguments) {
        ConvergenceChecker<PointValuePair> neverConverged = (iteration, previous, current) -> {
            session.iterated();
            return false;
        };
        NonLinearConjugateGradientOptimizer optimizer = new NonLinearConjugateGradientOptimizer(
                arguments.get(BETA).equals("fr") ? Formula.FLETCHER_REEVES : Formula.POLAK_RIBIERE,
                neverConverged,
                arguments.get(TOLERANCE),
                arguments.get(TOLERANCE),
                arguments.get(BRACKET));
        try {
            optimizer.optimize(
                    MaxEval.unlimited(),
                    MaxIter.unlimited(),
                    GoalType.MINIMIZE,
                    new InitialGuess(session.start()),
                    new ObjectiveFunction(session::value),
                    new ObjectiveFunctionGradient(x -> {
                        double[] gradient = new double[x.length];
                        session.gradient(x, gradient);
                        return gradient;
                    }));
        } catch (MathIllegalStateException noBracket) {
            // Its line search failed. Returning tells the engine that the solver stopped by itself.
        }
    }
}
