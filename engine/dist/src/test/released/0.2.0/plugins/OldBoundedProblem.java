package released;

import static dev.conjugo.api.Vec.*;

import dev.conjugo.api.*;
import java.util.*;
import org.pf4j.Extension;

@Extension
public final class OldBoundedProblem implements PartProvider {
    private static final Parameter<Parameter.Data> TARGETS = Parameter.data("targets", "a column t of two numbers").optional();

    private record Box(double a, double b) implements Problem {
        @Override
        public Sizes sizes() {
            return Sizes.exactly(2);
        }

        @Override
        public OptionalInt defaultSize() {
            return OptionalInt.of(2);
        }

        @Override
        public List<String> variableNames(int n) {
            return List.of("a", "b");
        }

        @Override
        public double[] lowerBounds(int n) {
            return new double[] {0};
        }

        @Override
        public double[] upperBounds(int n) {
            return new double[] {5, Double.POSITIVE_INFINITY};
        }

        @Override
        public boolean hasTrustedGradient() {
            return true;
        }

        @Override
        public OptionalDouble gradientTolerance() {
            return OptionalDouble.of(1e-7);
        }

        @Override
        public double[] start(int n) {
            return new double[] {1, 1};
        }

        @Override
        public Objective objective(int n) {
            return (x, gradient) -> {
                gradient[0] = 2 * (x[0] - a);
                gradient[1] = 4 * (x[1] - b);
                return (x[0] - a) * (x[0] - a) + 2 * (x[1] - b) * (x[1] - b);
            };
        }

        @Override
        public Map<String, Double> measures(double[] x) {
            return Map.of("total", x[0] + x[1]);
        }

        @Override
        public Map<String, byte[]> solutionPictures(double[] x) {
            return Map.of("solution", onePixel());
        }

        @Override
        public Map<String, byte[]> problemPictures(int n) {
            return Map.of("problem", onePixel());
        }

        private static byte[] onePixel() {
            return Base64.getDecoder().decode("iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAAAAAA6fptVAAAACklEQVR4nGNgAAAAAgABSK+kcQAAAABJRU5ErkJggg==");
        }
    }

    @Override
    public List<Part<?>> parts() {
        return List.of(Part.of(Problem.class, "old-box", "A quadratic within bounds")
                .fallback()
                .parameters(TARGETS)
                .factory(arguments -> {
                    List<?> t = arguments.find(TARGETS)
                            .filter(data -> data.file().isEmpty())
                            .<List<?>>map(data -> data.columns().get("t"))
                            .orElse(List.of(2, -1));
                    return new Box(((Number) t.get(0)).doubleValue(), ((Number) t.get(1)).doubleValue());
                }));
    }
}
