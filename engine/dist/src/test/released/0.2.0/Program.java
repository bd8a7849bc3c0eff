import static dev.conjugo.api.Vec.*;

import dev.conjugo.*;
import dev.conjugo.api.*;
import java.util.*;

public class Program {
    public static void main(String[] arguments) {
        Objective quartic = (x, g) -> {
            g[0] = 2 * (x[0] - 3);
            g[1] = 4 * Math.pow(x[1] + 1, 3) + 2 * (x[1] + 1);
            return Math.pow(x[0] - 3, 2) + Math.pow(x[1] + 1, 4) + Math.pow(x[1] + 1, 2) + 1;
        };
        double[] start = {1, 1};
        Options boxed = Options.defaults().lowerBounds(0).upperBounds(2, Double.POSITIVE_INFINITY);
        Result result = Conjugo.minimize(quartic, start, boxed);
        System.out.println(Arrays.toString(result.x()) + " " + Arrays.toString(result.indicesOnLowerBound()) + " "
                + Arrays.toString(result.indicesOnUpperBound()));
        System.out.println(Conjugo.checkGradient(quartic, result.x(), boxed).passed());
        print(Conjugo.minimize(quartic, start, Options.fromYaml("{lower: 0, upper: [2, 9]}")));

        Options exact = Options.defaults().gradientTolerance(0);
        print(Conjugo.minimize(quartic, start, exact.relativeGradientTolerance(1e-7)));
        print(Conjugo.minimize(quartic, start, exact.functionTolerance(1e-3)));
        print(Conjugo.minimize(quartic, start, exact.stopWhen("f < 1.01")));
        print(Conjugo.minimize(quartic, start, exact.stopWhen(step -> step.f() < 1.01)));

        print(Conjugo.minimize(quartic, start, Options.defaults()
                .beta(step -> step.dot(G, Y) / step.dot(D, Y))
                .initialStep((step, line) -> step.norm(S) / line.norm())
                .restart((step, proposal) -> proposal.stepsSinceRestart() >= 2)));
        print(Conjugo.minimize(quartic, start, Options.defaults()
                .gradientTolerance(1e-5)
                .direction((step, sum) -> sum.add(-1, G))
                .lineSearch((line, firstTrial) -> 0.05)
                .stage(InitialStep.class, () -> (step, line) -> 1)));
    }

    private static void print(Result result) {
        System.out.println(result.status().key() + " " + result.solved() + " " + Math.round(result.x()[0]));
    }
}
