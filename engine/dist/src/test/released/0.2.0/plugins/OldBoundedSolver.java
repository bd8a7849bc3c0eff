package released;

import static dev.conjugo.api.Vec.*;

import dev.conjugo.api.*;
import java.util.*;
import org.pf4j.Extension;

@Extension
public final class OldBoundedSolver implements PartProvider {
    private static final class ProjectedGradient implements Solver {
        @Override
        public boolean acceptsBounds() {
            return true;
        }

        @Override
        public void minimize(Session session) {
            double[] lower = session.lowerBounds();
            double[] upper = session.upperBounds();
            double[] x = session.start();
            double[] g = new double[x.length];
            double[] next = new double[x.length];
            double alpha = 1;
            while (true) {
                double f = session.valueAndGradient(x, g);
                for (alpha *= 2; ; alpha /= 2) {
                    double slope = 0;
                    for (int i = 0; i < x.length; i++) {
                        next[i] = Math.max(lower[i], Math.min(upper[i], x[i] - alpha * g[i]));
                        slope += g[i] * (next[i] - x[i]);
                    }
                    if (session.value(next) <= f + 0.5 * slope + 1e-15 * Math.abs(f)) {
                        break;
                    }
                }
                System.arraycopy(next, 0, x, 0, x.length);
                session.iterated();
            }
        }
    }

    @Override
    public List<Part<?>> parts() {
        return List.of(Part.of(Solver.class, "old-projection", "Projected gradients").stateless(new ProjectedGradient()));
    }
}
