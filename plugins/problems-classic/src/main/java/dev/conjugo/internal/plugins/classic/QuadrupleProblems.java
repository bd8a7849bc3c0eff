package dev.conjugo.internal.plugins.classic;

import static dev.conjugo.internal.plugins.classic.ClassicProblem.declare;

import dev.conjugo.api.Part;
import dev.conjugo.api.PartProvider;
import dev.conjugo.api.Sizes;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pf4j.Extension;

/** Sums over independent quadruples (a, b, c, d). */
@Extension
public final class QuadrupleProblems implements PartProvider {
    @Override
    public List<Part<?>> parts() {
        return List.of(
                declare("ext-powell", "Powell's singular function, in fours")
                        .aliases("powell")
                        .formula("sum(i=1..n/4, (x[4*i-3] + 10*x[4*i-2])^2 + 5*(x[4*i-1] - x[4*i])^2"
                                + " + (x[4*i-2] - 2*x[4*i-1])^4 + 10*(x[4*i-3] - x[4*i])^4)")
                        .stateless(new ClassicProblem(
                                Sizes.multiplesOf(4), List.of(3.0, -1.0, 0.0, 1.0), 0, QuadrupleProblems::powell)),
                declare("ext-wood", "Wood's function, in fours")
                        .aliases("wood", "colville")
                        .formula("sum(i=1..n/4, 100*(x[4*i-3]^2 - x[4*i-2])^2 + (x[4*i-3] - 1)^2"
                                + " + 90*(x[4*i-1]^2 - x[4*i])^2 + (1 - x[4*i-1])^2 + 10.1*((x[4*i-2] - 1)^2"
                                + " + (x[4*i] - 1)^2) + 19.8*(x[4*i-2] - 1)*(x[4*i] - 1))")
                        .note("At n = 4 this is Colville's function.")
                        .stateless(new ClassicProblem(
                                Sizes.multiplesOf(4), List.of(-3.0, -1.0, -3.0, -1.0), 0, QuadrupleProblems::wood)),
                declare("miele", "Miele and Cantrell's function, in fours")
                        .formula("sum(i=1..n/4, (exp(x[4*i-3]) - x[4*i-2])^2 + 100*(x[4*i-2] - x[4*i-1])^6"
                                + " + tan(x[4*i-1] - x[4*i])^4 + x[4*i-3]^8 + (x[4*i] - 1)^2)")
                        .note("The appendix of Chilmeran and Najm's paper prints (eᵃ + 10b)² +"
                                + " 100(b + c)⁶. Conjugo has the usual form instead.")
                        .stateless(new ClassicProblem(
                                Sizes.multiplesOf(4), List.of(1.0, 2.0, 2.0, 2.0), 0, QuadrupleProblems::miele)));
    }

    private static double powell(double[] x, double @Nullable [] g) {
        double f = 0;
        for (int i = 0; i < x.length - 3; i += 4) {
            double a = x[i], b = x[i + 1], c = x[i + 2], d = x[i + 3];
            double p = a + 10 * b, q = c - d, r = b - 2 * c, s = a - d;
            double r3 = r * r * r, s3 = s * s * s;
            f += p * p + 5 * q * q + r3 * r + 10 * s3 * s;
            if (g != null) {
                g[i] = 2 * p + 40 * s3;
                g[i + 1] = 20 * p + 4 * r3;
                g[i + 2] = 10 * q - 8 * r3;
                g[i + 3] = -10 * q - 40 * s3;
            }
        }
        return f;
    }

    private static double wood(double[] x, double @Nullable [] g) {
        double f = 0;
        for (int i = 0; i < x.length - 3; i += 4) {
            double a = x[i], b = x[i + 1], c = x[i + 2], d = x[i + 3];
            double p = a * a - b, q = c * c - d;
            f += 100 * p * p
                    + (a - 1) * (a - 1)
                    + 90 * q * q
                    + (1 - c) * (1 - c)
                    + 10.1 * ((b - 1) * (b - 1) + (d - 1) * (d - 1))
                    + 19.8 * (b - 1) * (d - 1);
            if (g != null) {
                g[i] = 400 * a * p + 2 * (a - 1);
                g[i + 1] = -200 * p + 20.2 * (b - 1) + 19.8 * (d - 1);
                g[i + 2] = 360 * c * q - 2 * (1 - c);
                g[i + 3] = -180 * q + 20.2 * (d - 1) + 19.8 * (b - 1);
            }
        }
        return f;
    }

    private static double miele(double[] x, double @Nullable [] g) {
        double f = 0;
        for (int i = 0; i < x.length - 3; i += 4) {
            double a = x[i], b = x[i + 1], c = x[i + 2], d = x[i + 3];
            double e = Math.exp(a), p = e - b, q = b - c, t = Math.tan(c - d);
            double q5 = (q * q) * (q * q) * q, t3 = t * t * t, a3 = a * a * a, a7 = a3 * a3 * a;
            f += p * p + 100 * q5 * q + t3 * t + a7 * a + (d - 1) * (d - 1);
            if (g != null) {
                double fromTan = 4 * t3 * (1 + t * t);
                g[i] = 2 * p * e + 8 * a7;
                g[i + 1] = -2 * p + 600 * q5;
                g[i + 2] = -600 * q5 + fromTan;
                g[i + 3] = -fromTan + 2 * (d - 1);
            }
        }
        return f;
    }
}
