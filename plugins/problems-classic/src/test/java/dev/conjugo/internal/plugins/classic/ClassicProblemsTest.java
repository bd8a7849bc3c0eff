package dev.conjugo.internal.plugins.classic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.conjugo.api.Part;
import dev.conjugo.api.Problem;
import dev.conjugo.internal.fixtures.Parts;
import dev.conjugo.internal.fixtures.ReferenceValues;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ClassicProblemsTest {
    private static final Parts PARTS = new Parts(
            new PairProblems(),
            new TripleProblems(),
            new QuadrupleProblems(),
            new PlanarProblems(),
            new WeightedSums(),
            new CoupledProblems());

    static List<String> names() {
        return PARTS.all().stream().map(Part::name).toList();
    }

    @Test
    void theSuiteHasTwentyTwo() {
        assertThat(PARTS.all()).hasSize(22).allMatch(part -> part.suites().equals(List.of("classic")));
    }

    @ParameterizedTest
    @MethodSource("names")
    void matchesTheReference(String name) {
        ReferenceValues.assertMatches(name, PARTS.create(Problem.class, name));
    }

    @ParameterizedTest
    @CsvSource({
        "ext-rosenbrock, 1 1",
        "ext-white-holst, 1 1",
        "shallow, 1 1",
        "strait, 1 1",
        "edger, 2 -1",
        "recip, 5 0 0",
        "powell-3, 1 1 1",
        "ext-powell, 0 0 0 0",
        "ext-wood, 1 1 1 1",
        "miele, 0 1 1 1",
        "three-hump-camel, 0 0",
        "six-hump-camel, 0.08984201310031807 -0.7126564030207396",
        "matyas, 0 0",
        "booth, 1 3",
        "zettl, -0.02989598505066038 0",
        "trecanni, -2 0",
        "sum-quartics, 1 2 3",
        "sum-squares, 0 0",
        "oren-spedicato, 0 0",
        "non-diagonal, 1 1 1",
        "dixon-price, 1 0.7071067811865476"
    })
    void theStatedMinimumIsTakenAtAStationaryPoint(String name, String point) {
        Problem problem = PARTS.create(Problem.class, name);
        double[] x =
                Stream.of(point.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
        double[] gradient = new double[x.length];
        assertThat(problem.objective(x.length).valueAndGradient(x, gradient))
                .isCloseTo(problem.minimum(x.length).orElseThrow(), within(1e-15));
        assertThat(gradient).containsExactly(new double[x.length], within(1e-12));
    }
}
