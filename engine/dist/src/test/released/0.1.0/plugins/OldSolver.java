package released;

import static dev.conjugo.api.Vec.*;

import dev.conjugo.api.*;
import java.util.*;
import org.pf4j.Extension;

@Extension
public final class OldSolver implements PartProvider {
    @Override
    public List<Part<?>> parts() {
        return List.of(Part.of(Solver.class, "old-solver", "Steepest descent with exact steps on a quadratic")
                .stateless(session -> {
                    double[] x = session.start();
                    double[] g = new double[x.length];
                    double[] next = new double[x.length];
                    while (true) {
                        session.valueAndGradient(x, g);
                        Arrays.setAll(next, i -> x[i] - g[i]);
                        session.gradient(next.clone(), next);
                        double first = 0;
                        double second = 0;
                        for (int i = 0; i < x.length; i++) {
                            first -= g[i] * g[i];
                            second -= g[i] * next[i];
                        }
                        double alpha = Interpolation.secant(0, first, 1, second);
                        Arrays.setAll(x, i -> x[i] - alpha * g[i]);
                        session.iterated();
                    }
                }));
    }
}
