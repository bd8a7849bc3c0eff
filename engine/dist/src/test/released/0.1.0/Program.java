import dev.conjugo.*;
import dev.conjugo.api.*;
import java.time.Duration;

public class Program {
    public static void main(String[] arguments) {
        Objective both = (x, g) -> {
            g[0] = 2 * (x[0] - 3);
            return (x[0] - 3) * (x[0] - 3);
        };
        DiagonalPreconditioner half = n -> new double[] {0.5};
        Options options = Options.defaults()
                .method("cg")
                .gradientTolerance(1e-8)
                .maxIterations(100)
                .maxEvaluations(1000)
                .timeLimit(Duration.ofMinutes(5))
                .threads(2)
                .preconditioner(() -> half);
        double[] start = {0};
        print(Conjugo.minimize(both, start));
        print(Conjugo.minimize(both, start, options));
        print(Conjugo.minimize(x -> (x[0] - 3) * (x[0] - 3), start, Options.fromYaml("{method: hs, stop: {norm: 2}}")));
        System.out.println(Conjugo.minimize(both, start, options.listener(at -> at.f() < 0)).status().key());
        System.out.println(Conjugo.checkGradient(both, start).passed());
    }

    private static void print(Result result) {
        System.out.println(result.status().key() + " " + Math.rint(1e4 * result.x()[0]) / 1e4);
    }
}
