package released;

import static dev.conjugo.api.Vec.*;

import dev.conjugo.api.*;
import java.util.*;
import org.pf4j.Extension;

@Extension
public final class OldStages implements PartProvider {
    /** Restarts when the gradient is nearly parallel to that of two steps before. */
    private static final class Zigzag implements RestartRule, VectorMemory {
        private double[] older;
        private double cosine;

        @Override
        public void update(Step step, Vectors vectors) {
            if (older == null) {
                older = new double[step.n()];
            }
            cosine = vectors.dot(vectors.read(G), older) / step.norm(G) / Math.sqrt(vectors.dot(older, older));
            vectors.copy(GP, older);
            if (vectors.hasPreconditioner()) {
                vectors.preconditionInverse(older);
            }
        }

        @Override
        public long vectorsKept(int n) {
            return 1;
        }

        @Override
        public boolean restart(Step step, Proposal proposal) {
            return cosine > 0.9 || proposal.dot(G) >= 0;
        }
    }

    private static final class SlopeRatio implements InitialStep {
        private double trial;

        @Override
        public void prepare(Step step, RestartRule.Proposal direction) {
            trial = step.k() == 0 ? 1 : step.dot(GP, S) / direction.dot(G);
        }

        @Override
        public double next(Step step, Line line) {
            return trial;
        }
    }

    private static final class Halving implements LineSearch {
        private static final Conditions DECREASE = Conditions.of(
                "a decrease",
                (line, alpha, allowance) -> line.value(alpha) <= line.value(0) + 0.1 * alpha * line.slope(0) + allowance,
                (line, alpha, allowance) -> true);

        @Override
        public double search(Line line, double firstTrial) {
            double alpha = 4 * firstTrial;
            for (int trial = 0; trial < 200; trial++, alpha /= 2) {
                if (Double.isFinite(line.value(alpha)) && DECREASE.isLowEnough(line, alpha)) {
                    return alpha;
                }
            }
            return Double.NaN;
        }

        @Override
        public Optional<Conditions> claims() {
            return Optional.of(DECREASE);
        }
    }

    @Override
    public List<Part<?>> parts() {
        return List.of(
                Part.of(RestartRule.class, "old-zigzag", "At a zigzag").factory(arguments -> new Zigzag()),
                Part.of(InitialStep.class, "old-ratio", "By the slopes").factory(arguments -> new SlopeRatio()),
                Part.of(LineSearch.class, "old-halving", "Halving").stateless(new Halving()),
                Part.of(BetaFormula.class, "old-half-hs", "Half of an installed β").factory(arguments -> {
                    BetaFormula hs = arguments.findPart(Kind.DIRECTION, "hs")
                            .map(part -> (BetaFormula) part.create(Map.of()))
                            .orElse(step -> 0);
                    return step -> hs.beta(step) / 2;
                }));
    }
}
