package dev.conjugo.internal.plugins.typeddirections;

import static dev.conjugo.internal.plugins.typeddirections.PlainStep.bfgs;
import static dev.conjugo.internal.plugins.typeddirections.PlainStep.dot;
import static dev.conjugo.internal.plugins.typeddirections.PlainStep.norm;
import static dev.conjugo.internal.plugins.typeddirections.PlainStep.scaledIdentity;
import static dev.conjugo.internal.plugins.typeddirections.PlainStep.sum;
import static dev.conjugo.internal.plugins.typeddirections.PlainStep.times;
import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.conjugo.api.ArgumentException;
import dev.conjugo.api.BetaFormula;
import dev.conjugo.api.Direction;
import dev.conjugo.api.DirectionRule;
import dev.conjugo.api.Part;
import dev.conjugo.internal.fixtures.Parts;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each formula against the same direction, written a second time on whole vectors. */
class TypedDirectionsTest {
    /** None is a default, so a constant that is not passed on shows. */
    private static final Map<String, Double> CONSTANTS =
            Map.of("sigma", 0.3, "mu", 1.5, "t", 0.7, "rho", 0.6, "eta", 0.2, "threshold", 0.9);

    private static final List<PlainStep> STEPS = steps();

    private final Parts parts;

    TypedDirectionsTest() throws IOException {
        parts = new Parts(new TypedDirections());
    }

    private static List<PlainStep> steps() {
        SplittableRandom random = new SplittableRandom(1);
        return Stream.generate(() -> PlainStep.random(random)).limit(200).toList();
    }

    private static Map<String, Double> betas(PlainStep step) {
        double[] g = step.g();
        double[] gp = step.gp();
        double[] d = step.d();
        double[] y = step.y();
        double[] s = step.s();
        double dy = dot(d, y);
        double before = dot(gp, gp);
        double prp = dot(g, y) / before;
        double hs = dot(g, y) / dy;
        double daiYuan = dot(g, g) / dy;
        double wyl = dot(g, sum(1, g, -norm(g) / norm(gp), gp));
        double cosine = dot(g, gp) / (norm(g) * norm(gp));
        double zhang = dot(g, g) * (1 - abs(cosine));
        double theta = 2 * (step.fp() - step.f()) + dot(g, s) + dot(gp, s);
        Map<String, Double> betas = new HashMap<>();
        betas.put("hu-storey", prp < 0 ? 0 : min(prp, dot(g, g) / before));
        betas.put("hdy", max(-0.7 / 1.3 * daiYuan, min(hs, daiYuan)));
        betas.put("jhj", (cosine > 0 ? wyl : dot(g, g)) / max(before, dy));
        betas.put("rmil+", dot(g, gp) < 0 || dot(g, y) < 0 ? 0 : dot(g, y) / dot(d, d));
        betas.put("vhs", wyl / dy);
        betas.put("vls", wyl / -dot(d, gp));
        betas.put("nprp", zhang / before);
        betas.put("nhs", zhang / dy);
        betas.put("dprp", zhang / (1.5 * abs(dot(g, d)) + before));
        betas.put("dhs", zhang / (1.5 * abs(dot(g, d)) + dy));
        betas.put("perry", hs - dot(g, s) / dy);
        betas.put("yabe-takano", daiLiaoPlus(step, sum(1, y, 0.6 * 3 * theta / dot(s, s), s)));
        betas.put("li-tang-wei", daiLiaoPlus(step, theta > 0 ? sum(1, y, theta / dot(s, s), s) : y));
        betas.put("bkg1", hs - norm(y) / norm(s) * dot(g, s) / dy - dot(g, d) / dot(d, d));
        betas.put("bkg2", hs - norm(y) / norm(d) * dot(g, d) / dy);
        betas.put("acga", -hs * dot(gp, d) / dy);
        betas.put("yuan-mprp", max(0, prp - 1.5 * dot(y, y) * dot(g, d) / (before * before)));
        return betas;
    }

    private static double daiLiaoPlus(PlainStep step, double[] z) {
        return max(dot(step.g(), z) / dot(step.d(), z), 0) - 0.7 * dot(step.g(), step.s()) / dot(step.d(), z);
    }

    private static Map<String, double[]> directions(PlainStep step) {
        double[] g = step.g();
        double[] gp = step.gp();
        double[] d = step.d();
        double[] y = step.y();
        double[] s = step.s();
        double sy = dot(s, y);
        double prp = dot(g, y) / dot(gp, gp);
        double hs = dot(g, y) / dot(d, y);
        Map<String, double[]> directions = new HashMap<>();
        betas(step).forEach((name, beta) -> directions.put(name, sum(-1, g, beta, d)));
        directions.put("ttprp", threeTerm(step, prp, y));
        directions.put("tths", threeTerm(step, hs, y));
        directions.put("cheng", threeTerm(step, prp, g));
        directions.put("narushima-yabe-ford", threeTerm(step, max(hs, 0), g));
        directions.put("mfr", times(1 / dot(gp, gp), sum(-dot(d, y), g, dot(g, g), d)));
        double lambda = abs(dot(g, d)) / norm(g) / norm(d);
        double hybrid = max(0, min(dot(g, y) / dot(gp, sum(1, gp, -0.3, d)), dot(g, g) / dot(d, y)));
        directions.put(
                "fhttcgm", sum(-1, g, 1, sum((1 - lambda) * hybrid, d, -lambda * 0.2 * dot(g, gp) / dot(gp, gp), gp)));
        directions.put("perry-shanno", times(-1, times(bfgs(scaledIdentity(s, y), s, y), g)));
        // Andrei's two are the three-term Hestenes–Stiefel direction, less a multiple of s.
        directions.put("threecg", sum(1, threeTerm(step, hs, y), -(1 + dot(y, y) / sy) * dot(s, g) / sy, s));
        directions.put("ttcg", sum(1, threeTerm(step, hs, y), -(1 + 2 * dot(y, y) / sy) * dot(s, g) / sy, s));
        directions.put("cgsd", sum(-dot(g, g) / dot(y, g), g, dot(sum(1, g, -dot(y, g) / sy, s), g) / sy, s));
        double theta = dot(s, s) / sy;
        directions.put("birgin-martinez", sum(-theta, g, (theta * dot(y, g) - dot(s, g)) / sy, s));
        // These two remember, and this is their first step.
        directions.put("spectral-prp", sum(-theta, g, theta * prp, d));
        directions.put("conmin", directions.get("perry-shanno"));
        return directions;
    }

    /** Narushima, Yabe and Ford's general form. */
    private static double[] threeTerm(PlainStep step, double beta, double[] p) {
        double[] across = sum(1, step.d(), -dot(step.g(), step.d()) / dot(step.g(), p), p);
        return sum(-1, step.g(), beta, across);
    }

    private static void assertClose(String name, double[] actual, double[] expected) {
        assertThat(actual).as(name).containsExactly(expected, within(1e-10 * norm(expected)));
    }

    @Test
    void eachMatchesItsPlainTwin() {
        assertThat(parts.all())
                .allMatch(Part::isFallback)
                .extracting(Part::name)
                .containsExactlyInAnyOrderElementsOf(directions(STEPS.get(0)).keySet());
        Map<String, Supplier<Direction>> rules = new HashMap<>();
        for (Part<?> part : parts.all()) {
            assertThat(part.parameters())
                    .allSatisfy(
                            parameter -> assertThat(CONSTANTS).as("CONSTANTS").containsKey(parameter.name()));
            Map<String, Double> constants = new HashMap<>();
            part.parameters().forEach(parameter -> constants.put(parameter.name(), CONSTANTS.get(parameter.name())));
            rules.put(part.name(), () -> (Direction) part.create(constants));
        }
        for (PlainStep step : STEPS) {
            directions(step)
                    .forEach((name, expected) -> assertClose(
                            name, step.asTestStep(1).direction(rules.get(name).get()), expected));
        }
    }

    @Test
    void spectralPrpDividesByThePreviousTheta() {
        Direction rule = parts.create(Direction.class, "spectral-prp");
        double previous = 1;
        for (int k = 1; k <= 10; k++) {
            PlainStep step = STEPS.get(k);
            double theta = dot(step.s(), step.s()) / dot(step.s(), step.y());
            double beta = theta / previous * dot(step.g(), step.y()) / dot(step.gp(), step.gp());
            assertClose("step " + k, step.asTestStep(k).direction(rule), sum(-theta, step.g(), beta, step.d()));
            previous = theta;
        }
    }

    /** The largest threshold leaves the count of n steps as the only cause of renewal. */
    @ParameterizedTest
    @ValueSource(doubles = {0.2, 0.9, 1e9})
    void conminUpdatesItsKeptMatrixByTheLatestStep(double threshold) {
        Direction rule = parts.create(Direction.class, "conmin", Map.of("threshold", threshold));
        double[][] kept = {};
        int renewedAt = 1 - PlainStep.N;
        int updates = 0;
        for (int k = 1; k < STEPS.size(); k++) {
            PlainStep step = STEPS.get(k);
            if (k - renewedAt == PlainStep.N || abs(dot(step.g(), step.gp())) > threshold * dot(step.g(), step.g())) {
                kept = bfgs(scaledIdentity(step.s(), step.y()), step.s(), step.y());
                renewedAt = k;
            }
            updates += renewedAt == k ? 0 : 1;
            double[][] h = renewedAt == k ? kept : bfgs(kept, step.s(), step.y());
            assertClose("step " + k, step.asTestStep(k).direction(rule), times(-1, times(h, step.g())));
        }
        assertThat(updates).as("the steps that use an earlier matrix").isGreaterThan(3);
    }

    @Test
    void thoseWhoseValueIsANumberAreBetas() {
        assertThat(parts.all().stream().filter(part -> part.create(Map.of()) instanceof BetaFormula))
                .extracting(Part::name)
                .containsExactlyInAnyOrderElementsOf(betas(STEPS.get(0)).keySet());
    }

    /** The bound on g·d⁺/g·g that each paper proves for any search, at the default constants. */
    @ParameterizedTest
    @CsvSource({"ttprp, -1", "tths, -1", "cheng, -1", "narushima-yabe-ford, -1", "dprp, -0.5", "yuan-mprp, -0.5"})
    void thePublishedBoundOnDescentHolds(String name, double bound) {
        DirectionRule rule = parts.create(DirectionRule.class, name);
        for (PlainStep step : STEPS) {
            assertThat(dot(step.g(), step.asTestStep(1).direction(rule)) / dot(step.g(), step.g()))
                    .isLessThan(bound + 1e-9);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"birgin-martinez", "spectral-prp"})
    void aSpectralRuleRestartsAlongItsScaledGradient(String name) {
        PlainStep step = STEPS.get(0);
        assertClose(
                "the restart",
                step.asTestStep(1).restartDirection(parts.create(DirectionRule.class, name)),
                times(-dot(step.s(), step.s()) / dot(step.s(), step.y()), step.g()));
    }

    @ParameterizedTest
    @CsvSource({"dprp, mu, 1", "yuan-mprp, mu, 0.25", "hdy, sigma, 1", "yabe-takano, rho, -0.1"})
    void aConstantOutOfItsRangeIsRefused(String name, String parameter, double value) {
        assertThatThrownBy(() -> parts.create(DirectionRule.class, name, Map.of(parameter, value)))
                .isInstanceOf(ArgumentException.class)
                .hasMessageContaining(parameter);
    }
}
