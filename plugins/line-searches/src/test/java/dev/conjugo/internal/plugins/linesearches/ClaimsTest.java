package dev.conjugo.internal.plugins.linesearches;

import static dev.conjugo.internal.fixtures.SearchClaims.decrease;
import static dev.conjugo.internal.fixtures.SearchClaims.strongCurvature;
import static dev.conjugo.internal.fixtures.SearchClaims.weakCurvature;

import dev.conjugo.api.LineSearch;
import dev.conjugo.internal.fixtures.Parts;
import dev.conjugo.internal.fixtures.SearchClaims;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;

/** Each search's step meets the conditions that it claims. */
class ClaimsTest {
    private final Parts parts = new Parts(new LineSearches());

    private LineSearch search(String name) {
        return parts.create(LineSearch.class, name);
    }

    @Property(seed = "1", tries = 1000)
    void strongWolfe(@ForAll long seed) {
        SearchClaims.check(search("strong-wolfe"), decrease(1e-4, 1e-10).and(strongCurvature(0.1)), seed);
    }

    @Property(seed = "2", tries = 1000)
    void wolfe(@ForAll long seed) {
        SearchClaims.check(search("wolfe"), decrease(1e-4, 1e-10).and(weakCurvature(0.9)), seed);
    }

    @Property(seed = "3", tries = 1000)
    void moreThuente(@ForAll long seed) {
        SearchClaims.check(search("more-thuente"), decrease(1e-4, 1e-10).and(strongCurvature(0.1)), seed);
    }

    @Property(seed = "4", tries = 500)
    void otherConstants(
            @ForAll long seed,
            @ForAll @DoubleRange(min = 0.01, max = 0.45) double delta,
            @ForAll @DoubleRange(min = 0.01, max = 0.5) double gap) {
        Map<String, Double> constants = Map.of("delta", delta, "sigma", delta + gap);
        for (String name : List.of("strong-wolfe", "more-thuente")) {
            SearchClaims.check(
                    parts.create(LineSearch.class, name, constants),
                    decrease(delta, 1e-10).and(strongCurvature(delta + gap)),
                    seed);
        }
    }

    @Property(seed = "5", tries = 1000)
    void hagerZhang(@ForAll long seed) {
        SearchClaims.Claim notOvershot = (line, alpha) -> line.slope(alpha) <= -0.8 * line.slope(0);
        SearchClaims.check(
                search("hager-zhang"),
                weakCurvature(0.9).and(decrease(0.1, 0).or(decrease(0, 1e-6).and(notOvershot))),
                seed);
    }

    @Property(seed = "6", tries = 1000)
    void exact(@ForAll long seed) {
        SearchClaims.Claim slopeChangesSign =
                (line, alpha) -> line.slope(alpha * (1 - 1e-12)) < 0 && line.slope(alpha * (1 + 1e-12)) > 0;
        SearchClaims.check(
                search("exact"), decrease(0, 1e-10).and(strongCurvature(1e-8).or(slopeChangesSign)), seed);
    }

    @Property(seed = "7", tries = 1000)
    void armijo(@ForAll long seed) {
        SearchClaims.check(search("armijo"), decrease(1e-4, 1e-15), seed);
    }

    @Property(seed = "8", tries = 1000)
    void goldstein(@ForAll long seed) {
        SearchClaims.Claim notTooShort = (line, alpha) ->
                line.value(alpha) - line.value(0) >= 0.75 * alpha * line.slope(0) - 1e-15 * Math.abs(line.value(0));
        SearchClaims.check(search("goldstein"), decrease(0.25, 1e-15).and(notTooShort), seed);
    }
}
