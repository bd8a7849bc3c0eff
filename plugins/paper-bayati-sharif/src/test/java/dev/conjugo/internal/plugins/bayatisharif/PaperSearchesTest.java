package dev.conjugo.internal.plugins.bayatisharif;

import static dev.conjugo.internal.fixtures.SearchClaims.decrease;
import static dev.conjugo.internal.fixtures.SearchClaims.strongCurvature;
import static dev.conjugo.internal.fixtures.SearchClaims.weakCurvature;
import static org.assertj.core.api.Assertions.assertThat;

import dev.conjugo.api.LineSearch;
import dev.conjugo.internal.audit.TestLine;
import dev.conjugo.internal.fixtures.Parts;
import dev.conjugo.internal.fixtures.SearchClaims;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PaperSearchesTest {
    private final Parts parts = new Parts(new PaperSearches());

    private static SearchClaims.Claim modifiedDecrease(double rounding) {
        return (line, alpha) -> line.value(alpha) - line.value(0)
                <= -1e-4 * Math.pow(alpha * line.norm(), 2) + rounding * Math.abs(line.value(0));
    }

    private static final SearchClaims.Claim AT_THE_CAP =
            (line, alpha) -> alpha == 1000 / line.norm() && line.slope(alpha) < 0;

    private LineSearch search(String name, Map<String, ?> arguments) {
        return parts.create(LineSearch.class, name, arguments);
    }

    @Property(seed = "1", tries = 500)
    void perfectCubicMeetsStrongWolfeOrItsCap(@ForAll long seed) {
        SearchClaims.Claim withinCap = (line, alpha) -> alpha <= 1000 / line.norm();
        SearchClaims.Claim claim =
                decrease(1e-4, 1e-10).and(withinCap).and(strongCurvature(0.1).or(AT_THE_CAP));
        SearchClaims.check(search("perfect-cubic", Map.of()), claim, seed);
        SearchClaims.check(
                search("perfect-cubic", Map.of("modified-decrease", true)), claim.and(modifiedDecrease(1e-10)), seed);
    }

    @Property(seed = "2", tries = 500)
    void modifiedWolfeMeetsItsConditions(@ForAll long seed) {
        SearchClaims.check(
                search("modified-wolfe", Map.of()), modifiedDecrease(1e-10).and(strongCurvature(0.1)), seed);
        SearchClaims.check(
                search("modified-wolfe", Map.of("curvature", "weak")),
                modifiedDecrease(1e-10).and(weakCurvature(0.1)),
                seed);
    }

    @Property(seed = "3", tries = 500)
    void grippoLucidiMeetsItsDecrease(@ForAll long seed) {
        SearchClaims.check(search("grippo-lucidi", Map.of()), modifiedDecrease(1e-15), seed);
    }

    @Test
    void grippoLucidiHalvesItsOwnFirstTrial() {
        TestLine line = TestLine.of(a -> 4 * a * a - 2 * a, a -> 8 * a - 2);
        assertThat(search("grippo-lucidi", Map.of()).search(line, 123)).isEqualTo(0.25);
        assertThat(line.trials()).containsExactly(2.0, 1.0, 0.5, 0.25);
    }

    @Test
    void perfectCubicClampsItsCubics() {
        TestLine far = TestLine.parabola(500);
        search("perfect-cubic", Map.of()).search(far, 1);
        assertThat(far.trials()).hasSize(3).startsWith(1.0, 100.0);
        TestLine near = TestLine.parabola(0.001);
        search("perfect-cubic", Map.of()).search(near, 1);
        assertThat(near.trials()).hasSize(3).startsWith(1.0, 0.01);
    }

    @Test
    void perfectCubicAcceptsAStepAtItsCap() {
        assertThat(search("perfect-cubic", Map.of()).search(TestLine.parabola(1e6), 1))
                .isEqualTo(1000);
    }

    @Test
    void modifiedWolfeFailsWhereTheCurvatureIsBelowDelta() {
        TestLine flat = TestLine.of(a -> 1e-5 * (a - 1) * (a - 1), a -> 2e-5 * (a - 1));
        assertThat(search("modified-wolfe", Map.of()).search(flat, 1)).isNaN();
    }
}
