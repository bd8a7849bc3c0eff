package dev.conjugo.internal.audit;

import static dev.conjugo.api.Vec.D;
import static dev.conjugo.api.Vec.G;
import static dev.conjugo.api.Vec.GP;
import static dev.conjugo.api.Vec.S;
import static dev.conjugo.api.Vec.Y;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.conjugo.api.BetaFormula;
import dev.conjugo.api.DirectionRule;
import dev.conjugo.api.Executor;
import dev.conjugo.api.Parameter;
import dev.conjugo.api.Part;
import dev.conjugo.api.Preconditioner;
import dev.conjugo.api.Report;
import dev.conjugo.api.RestartRule;
import dev.conjugo.api.Solver;
import dev.conjugo.api.VectorDirection;
import dev.conjugo.testkit.TestStep;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Each part here has one property or one fault, which the audit must find without knowing it. */
class AuditTest {
    private static final Part<BetaFormula> FR = beta("fr", step -> step.dot(G, G) / step.dot(GP, GP));

    private static Part<BetaFormula> beta(String name, BetaFormula formula) {
        return Part.of(BetaFormula.class, name, "").stateless(formula);
    }

    static String audit(Part<?> part, Part<?>... otherParts) {
        return Audit.of(new Subject(part, Map.of()), List.of(otherParts)).stream()
                .map(finding -> finding.verdict() + " " + finding.text())
                .collect(joining("\n"));
    }

    @Test
    void fletcherReevesHasTheBoundOfItsProof() {
        // Al-Baali: g·d/‖g‖² ≤ (2σ − 1)/(1 − σ), which holds by induction and says nothing for σ > 1/2.
        assertThat(audit(FR))
                .contains("OK Under strong Wolfe, σ = 0.1, the worst g·d/‖g‖² found is -0.889.")
                .contains("NOTE It can go uphill. Under strong Wolfe, σ = 0.9", "it is linear CG")
                .doesNotContain("FAULT", "depends on the scale", "It jumps", "It has a pole");
    }

    @Test
    void aCounterExampleHoldsAsPrinted() {
        BetaFormula prp = step -> step.dot(G, Y) / step.dot(GP, GP);
        Matcher example = Pattern.compile("after gp = \\((.*?)\\), d = \\((.*?)\\), g = \\((.*?)\\)")
                .matcher(audit(beta("prp", prp)));
        assertThat(example.find()).isTrue();
        double[][] vectors = IntStream.of(1, 2, 3)
                .mapToObj(group -> Stream.of(example.group(group).split(", ", -1))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toArray(double[][]::new);
        double[] g = vectors[2];
        assertThat(Math.abs(Numbers.dot(g, vectors[1])))
                .isLessThanOrEqualTo(-0.100001 * Numbers.dot(vectors[0], vectors[1]));
        assertThat(Numbers.dot(g, new TestStep(g, vectors[0], vectors[1]).direction(prp)))
                .isPositive();
    }

    @Test
    void aRuleThatRemembersIsNotTakenForItsFirstStep() {
        Part<BetaFormula> averaging = Part.of(BetaFormula.class, "mean", "").factory(arguments -> {
            double[] last = {Double.NaN};
            return step -> {
                double beta = step.dot(G, G) / step.dot(GP, GP);
                last[0] = Double.isNaN(last[0]) ? beta : (beta + last[0]) / 2;
                return last[0];
            };
        });
        assertThat(audit(averaging, FR))
                .contains("it differs from each of the 1 other")
                .doesNotContain("FAULT", "the same as");
    }

    @Test
    void aTwinIsFoundThroughItsLengthOrAParameter() {
        Part<DirectionRule> doubled = Part.of(DirectionRule.class, "doubled", "")
                .stateless((step, sum) -> sum.add(-2, G).add(2 * step.dot(G, G) / step.dot(GP, GP), D));
        assertThat(audit(doubled, FR)).contains("random states it differs only in length from fr");

        Parameter<Double> share = Parameter.real("share", "").byDefault(1.0);
        Part<BetaFormula> family = Part.of(BetaFormula.class, "family", "")
                .parameters(share)
                .factory(arguments -> step -> arguments.get(share) * step.dot(G, G) / step.dot(GP, GP));
        assertThat(audit(beta("member", step -> 0.375 * step.dot(G, G) / step.dot(GP, GP)), family))
                .contains("the same as family with share = 0.375");
    }

    @Test
    void aRuleIsNotNewIfSomeKindOfSearchMakesItAKnownOne() {
        Part<BetaFormula> dy = beta("dy", step -> step.dot(G, G) / step.dot(D, Y));
        assertThat(audit(beta("positive", step -> step.dot(G, G) / Math.abs(step.dot(D, Y))), dy))
                .contains("under weak Wolfe, σ = 0.9, it is the same as dy.")
                .doesNotContain("it differs from each");
        for (double sigma : new double[] {0.9, 0.1}) {
            BetaFormula guarded = step -> step.dot(G, G) / Math.min(step.dot(D, Y), -(1 + sigma) * step.dot(GP, D));
            assertThat(audit(beta("guarded", guarded), dy))
                    .contains("under strong Wolfe, σ = " + sigma + ", it is the same as dy.")
                    .doesNotContain("it differs from each");
        }
    }

    @Test
    void aRuleThatRarelyDiffersIsNotCalledNew() {
        assertThat(audit(beta("rare", step -> step.k() % 97 == 0 ? 0 : step.dot(G, G) / step.dot(GP, GP)), FR))
                .contains("it agrees with fr")
                .doesNotContain("it differs from each");
    }

    @Test
    void aRestartRuleThatFiresAfterEveryExactSearchGetsANote() {
        assertThat(audit(Part.of(RestartRule.class, "old", "")
                        .stateless((step, next) -> step.dot(G, D) > -0.001 * step.norm(G) * step.norm(D))))
                .contains("on 100% after an exact search. A method with it may restart at nearly every step.");
        assertThat(audit(Part.of(RestartRule.class, "new", "")
                        .stateless((step, next) -> next.slope() > -0.001 * step.norm(G) * next.norm())))
                .contains("OK It fires on")
                .doesNotContain("nearly every step");
    }

    @Test
    void aBrokenRivalIsPassedOver() {
        Part<BetaFormula> broken = beta("broken", step -> {
            throw new IllegalStateException();
        });
        assertThat(audit(FR, broken)).doesNotContain("FAULT");
        assertThat(audit(broken)).contains("FAULT", "IllegalStateException");
    }

    @Test
    void jumpsPolesAndNaNAreToldApart() {
        assertThat(audit(beta("jump", step -> step.dot(G, GP) > 0 ? 0 : 1))).contains("It jumps by");
        assertThat(audit(beta("pole", step -> step.dot(G, G) / step.dot(G, GP))))
                .contains("It has a pole");
        assertThat(audit(beta("root", step -> Math.sqrt(step.dot(G, Y) / step.dot(GP, GP)))))
                .contains("NOTE It is NaN or infinite on");
        assertThat(audit(beta("kink", step -> Math.max(0, step.dot(G, Y) / step.dot(D, Y)))))
                .contains("It neither jumps nor has a pole");
    }

    @Test
    void theTwoScalesAreToldApart() {
        assertThat(audit(beta("value", step -> step.fp() - step.f())))
                .contains("depends on the scale of f", "unchanged when x is rescaled");
        assertThat(audit(beta("move", step -> step.norm(S))))
                .contains("depends on the scale of x", "unchanged when f is rescaled");
    }

    @Test
    void sharedStateIsAFault() {
        int[] calls = {0};
        assertThat(audit(beta("counting", step -> calls[0]++))).contains("FAULT", "different answers");
    }

    @Test
    void anUnwrittenEntryIsAFault() {
        assertThat(audit(Part.of(VectorDirection.class, "lazy", "").stateless((step, vectors, d) -> d[0] = 1)))
                .contains("FAULT", "left unwritten");
    }

    @Test
    void aPreconditionerMustInvertItself() {
        Preconditioner lopsided = new Preconditioner() {
            @Override
            public void apply(double[] v) {
                v[0] *= 2;
            }

            @Override
            public void applyInverse(double[] v) {}
        };
        assertThat(audit(Part.of(Preconditioner.class, "p", "").stateless(lopsided)))
                .contains("FAULT", "did not undo");
    }

    @Test
    void aSolverMustNotStopEarlyAndAnExecutorMustFinish() {
        assertThat(audit(Part.of(Solver.class, "s", "").stateless(session -> {})))
                .contains("FAULT", "a test of its own");
        assertThat(audit(Part.of(Executor.class, "e", "").stateless(work -> work.finish(0, work.run(0)))))
                .contains("FAULT", "Run 1 was not finished");
        assertThat(audit(Part.of(Report.class, "r", "")
                        .stateless(results ->
                                results.print("" + 1 / results.runs().get(2).iterations()))))
                .contains("FAULT", "ArithmeticException");
    }
}
