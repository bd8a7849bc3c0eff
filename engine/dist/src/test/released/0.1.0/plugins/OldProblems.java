package released;

import static dev.conjugo.api.Vec.*;

import dev.conjugo.api.*;
import java.util.*;
import org.pf4j.Extension;

@Extension
public final class OldProblems implements PartProvider {
    private record Bowl(Optional<String> name) implements Problem {
        @Override
        public Sizes sizes() {
            return Sizes.atLeast(1);
        }

        @Override
        public double[] start(int n) {
            return new double[n];
        }

        @Override
        public Objective objective(int n) {
            return (x, gradient) -> {
                double f = 0;
                for (int i = 0; i < n; i++) {
                    gradient[i] = 2 * (i + 1) * (x[i] - 1);
                    f += (i + 1) * (x[i] - 1) * (x[i] - 1);
                }
                return f;
            };
        }

        @Override
        public OptionalDouble minimum(int n) {
            return OptionalDouble.of(0);
        }
    }

    @Override
    public List<Part<?>> parts() {
        return List.of(
                Part.of(Problem.class, "old-bowl", "A quadratic").suite("old").stateless(new Bowl(Optional.empty())),
                Part.of(ProblemSet.class, "old-pair", "Two of them")
                        .stateless(() -> List.of(new Bowl(Optional.of("left")), new Bowl(Optional.of("right")))));
    }
}
