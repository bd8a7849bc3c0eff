package dev.conjugo.internal.plugins.classic;

import static dev.conjugo.internal.plugins.classic.ClassicProblem.declare;

import dev.conjugo.api.Part;
import dev.conjugo.api.PartProvider;
import dev.conjugo.api.Sizes;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pf4j.Extension;

/** Sums whose terms share variables. */
@Extension
public final class CoupledProblems implements PartProvider {
    @Override
    public List<Part<?>> parts() {
        return List.of(
                declare("non-diagonal", "Rosenbrock's valley between the first variable and each other")
                        .formula("sum(i=2..n, 100*(x[1] - x[i]^2)^2 + (1 - x[i])^2)")
                        .note(
                                "Sharee and Khatab's paper names this problem without giving its formula. It is not CUTEst's NONDIA.")
                        .stateless(
                                new ClassicProblem(Sizes.atLeast(2), List.of(-1.0), 0, CoupledProblems::nonDiagonal)),
                declare("wolfe", "Wolfe's tridiagonal least squares")
                        .formula("(-x[1]*(3 - x[1]/2) + 2*x[2] - 1)^2 + sum(i=2..n-1, (x[i-1] - x[i]*(3 - x[i]/2)"
                                + " + 2*x[i+1] - 1)^2) + (x[n-1] - x[n]*(3 - x[n]/2) - 1)^2")
                        .note(ClassicProblem.USUAL_FORM)
                        .stateless(new ClassicProblem(Sizes.atLeast(2), List.of(-1.0), 0, CoupledProblems::wolfe)),
                declare("dixon-price", "Dixon and Price's chain")
                        .formula("(x[1] - 1)^2 + sum(i=2..n, i*(2*x[i]^2 - x[i-1])^2)")
                        .stateless(new ClassicProblem(Sizes.atLeast(2), List.of(6.0), 0, CoupledProblems::dixonPrice)));
    }

    private static double nonDiagonal(double[] x, double @Nullable [] g) {
        double f = 0;
        double first = 0;
        for (int i = 1; i < x.length; i++) {
            double u = x[0] - x[i] * x[i];
            double v = 1 - x[i];
            f += 100 * u * u + v * v;
            if (g != null) {
                first += 200 * u;
                g[i] = -400 * x[i] * u - 2 * v;
            }
        }
        if (g != null) {
            g[0] = first;
        }
        return f;
    }

    /** Residual i is x[i−1] − x[i](3 − x[i]/2) + 2x[i+1] − 1, with zeros beyond both ends. */
    private static double wolfe(double[] x, double @Nullable [] g) {
        int last = x.length - 1;
        double before = 0;
        double here = residual(0, x[0], x[1]);
        double f = here * here;
        for (int i = 0; i < last; i++) {
            double after = residual(x[i], x[i + 1], i + 1 < last ? x[i + 2] : 0);
            f += after * after;
            if (g != null) {
                g[i] = 4 * before + 2 * here * (x[i] - 3) + 2 * after;
            }
            before = here;
            here = after;
        }
        if (g != null) {
            g[last] = 4 * before + 2 * here * (x[last] - 3);
        }
        return f;
    }

    private static double residual(double left, double middle, double right) {
        return left - middle * (3 - middle / 2) + 2 * right - 1;
    }

    private static double dixonPrice(double[] x, double @Nullable [] g) {
        double f = (x[0] - 1) * (x[0] - 1);
        double ownTerm = 2 * (x[0] - 1);
        for (int i = 1; i < x.length; i++) {
            double u = 2 * x[i] * x[i] - x[i - 1];
            double weighted = (i + 1) * u;
            f += weighted * u;
            if (g != null) {
                g[i - 1] = ownTerm - 2 * weighted;
                ownTerm = 8 * weighted * x[i];
            }
        }
        if (g != null) {
            g[x.length - 1] = ownTerm;
        }
        return f;
    }
}
