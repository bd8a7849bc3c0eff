package released;

import static dev.conjugo.api.Vec.*;

import dev.conjugo.api.*;
import java.util.*;
import org.pf4j.Extension;

@Extension
public final class OldLineSearch implements PartProvider {
    private static final class Bisection implements LineSearch {
        private static final Conditions WOLFE = Conditions.wolfe(1e-4, 0.4);

        @Override
        public double search(Line line, double firstTrial) {
            double low = 0;
            double high = Double.POSITIVE_INFINITY;
            double alpha = firstTrial;
            for (int trial = 0; trial < 100; trial++) {
                if (Double.isNaN(line.valueAndSlope(alpha)) || !WOLFE.isLowEnough(line, alpha)) {
                    high = alpha;
                } else if (WOLFE.isFlatEnough(line, alpha)) {
                    return alpha;
                } else {
                    low = alpha;
                }
                alpha = Double.isFinite(high) ? (low + high) / 2 : 2 * alpha;
            }
            return Double.NaN;
        }

        @Override
        public Optional<Conditions> claims() {
            return Optional.of(WOLFE);
        }
    }

    @Override
    public List<Part<?>> parts() {
        return List.of(Part.of(LineSearch.class, "old-search", "Bisection").stateless(new Bisection()));
    }
}
