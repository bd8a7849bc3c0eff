package dev.conjugo.internal.plugins.classic;

import static dev.conjugo.internal.plugins.classic.ClassicProblem.declare;

import dev.conjugo.api.Part;
import dev.conjugo.api.PartProvider;
import dev.conjugo.api.Sizes;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pf4j.Extension;

/** Sums over independent triples (a, b, c). One or two variables may be left over, and play no part. */
@Extension
public final class TripleProblems implements PartProvider {
    @Override
    public List<Part<?>> parts() {
        return List.of(
                declare("recip", "A quadratic with a reciprocal term, in triples")
                        .formula("sum(i=1..n/3, (x[3*i-2] - 5)^2 + x[3*i-1]^2 + x[3*i]^2/(x[3*i-1] - x[3*i-2])^2)")
                        .note(ClassicProblem.USUAL_FORM)
                        .stateless(
                                new ClassicProblem(Sizes.atLeast(3), List.of(2.0, 5.0, 1.0), 0, TripleProblems::recip)),
                declare("powell-3", "Powell's function of three variables, in triples")
                        .formula("sum(i=1..n/3, 3 - 1/(1"
                                + " + (x[3*i-2] - x[3*i-1])^2) - sin(pi*x[3*i-1]*x[3*i]/2) - exp(-((x[3*i-2]"
                                + " + x[3*i])/x[3*i-1] - 2)^2))")
                        .note(ClassicProblem.USUAL_FORM)
                        .stateless(new ClassicProblem(
                                Sizes.atLeast(3), List.of(0.0, 1.0, 2.0), 0, TripleProblems::powell)));
    }

    private static double recip(double[] x, double @Nullable [] g) {
        zeroUnusedEntries(g);
        double f = 0;
        for (int i = 0; i < x.length - 2; i += 3) {
            double a = x[i], b = x[i + 1], c = x[i + 2];
            double inverse = 1 / (b - a);
            double q = c * inverse;
            f += (a - 5) * (a - 5) + b * b + q * q;
            if (g != null) {
                g[i] = 2 * (a - 5) + 2 * q * q * inverse;
                g[i + 1] = 2 * b - 2 * q * q * inverse;
                g[i + 2] = 2 * q * inverse;
            }
        }
        return f;
    }

    private static double powell(double[] x, double @Nullable [] g) {
        zeroUnusedEntries(g);
        double f = 0;
        for (int i = 0; i < x.length - 2; i += 3) {
            double a = x[i], b = x[i + 1], c = x[i + 2];
            double peak = 1 / (1 + (a - b) * (a - b));
            double angle = Math.PI * b * c / 2;
            double w = (a + c) / b - 2;
            double bell = Math.exp(-w * w);
            f += 3 - peak - Math.sin(angle) - bell;
            if (g != null) {
                double fromPeak = 2 * (a - b) * peak * peak;
                double fromAngle = Math.cos(angle) * Math.PI / 2;
                double fromBell = 2 * w * bell / b;
                g[i] = fromPeak + fromBell;
                g[i + 1] = -fromPeak - fromAngle * c - fromBell * (a + c) / b;
                g[i + 2] = -fromAngle * b + fromBell;
            }
        }
        return f;
    }

    private static void zeroUnusedEntries(double @Nullable [] g) {
        if (g != null) {
            Arrays.fill(g, g.length - g.length % 3, g.length, 0);
        }
    }
}
