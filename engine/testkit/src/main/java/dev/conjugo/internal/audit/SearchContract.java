package dev.conjugo.internal.audit;

import dev.conjugo.api.Conditions;
import dev.conjugo.api.LineSearch;
import dev.conjugo.api.Part;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The requirements for a line search. */
record SearchContract(Subject subject) {
    /** A relative tolerance, since a search may evaluate the same condition in another order of operations. */
    private static final double ROUNDING = 1e-14;

    private static final double LOOSEST_SIGMA = 0.99;

    List<Requirement> requirements() {
        return List.of(
                new Requirement(
                        "ends on every line, at NaN or a positive step with a finite value", this::endsProperly),
                new Requirement("finds a step on a parabola", this::findsStep),
                new Requirement("shrinks away from a trial that is not finite", this::backtracksFromNaN),
                new Requirement("meets the conditions that it claims, if any", this::keepsItsClaims),
                new Requirement("gives the same answers in every run", this::isDeterministic));
    }

    /** The conditions that it declares. If it declares none but has "Wolfe" in its name or summary, the loosest Wolfe conditions. */
    Optional<Conditions> claims() {
        return claimsOf(search());
    }

    private Optional<Conditions> claimsOf(LineSearch search) {
        Part<?> part = subject.part();
        boolean saysWolfe =
                (part.name() + " " + part.summary()).toLowerCase(Locale.ROOT).contains("wolfe");
        return search.claims()
                .or(() -> saysWolfe
                        ? Optional.of(Conditions.wolfe(0, LOOSEST_SIGMA).forgiving(1e-6))
                        : Optional.empty());
    }

    private LineSearch search() {
        return subject.create(LineSearch.class);
    }

    /** One instance of the search makes each series, as it would in one run of a method. */
    private static List<List<SearchCase>> series() {
        return List.of(
                SearchCase.smooth(), SearchCase.moreThuente(), SearchCase.becomingNaN(), SearchCase.pathological());
    }

    private List<SearchRun> runs(List<SearchCase> cases) {
        LineSearch search = search();
        return cases.stream().map(each -> each.run(search)).toList();
    }

    private List<SearchRun> runs() {
        return series().stream().flatMap(cases -> runs(cases).stream()).toList();
    }

    private void endsProperly() {
        for (SearchRun run : runs()) {
            double alpha = run.alpha();
            ContractViolation.require(
                    run.failed()
                            || (alpha > 0
                                    && Double.isFinite(alpha)
                                    && Double.isFinite(run.line().value(alpha))),
                    () -> "It returned α = " + alpha + " on " + run + ". A search that finds no step returns NaN.");
        }
    }

    private void findsStep() {
        failuresWithNaN(true).findFirst().ifPresent(run -> {
            throw new ContractViolation("It gave up on (α − 1)², from the trial " + Numbers.format(run.firstTrial())
                    + ". Perhaps no step meets its conditions. Check their signs, and that δ < σ.");
        });
    }

    private void backtracksFromNaN() {
        failuresWithNaN(false).findFirst().ifPresent(run -> {
            throw new ContractViolation("It gave up on " + run + ".");
        });
    }

    /** NaN is the cause of a failure only if the search succeeds on the same parabola without it. */
    private Stream<SearchRun> failuresWithNaN(boolean failsWithout) {
        return runs(SearchCase.becomingNaN()).stream()
                .filter(SearchRun::failed)
                .filter(run -> new SearchCase(TestLine.parabola(1), run.firstTrial())
                                .run(search())
                                .failed()
                        == failsWithout);
    }

    private void keepsItsClaims() {
        for (List<SearchCase> cases : series()) {
            LineSearch search = search();
            claimsOf(search).ifPresent(claims -> {
                String claim = search.claims().isPresent()
                        ? "It claims " + claims
                        : "It calls itself a Wolfe search, and declares no other claims()";
                // Each step is judged at once, as the conditions may read what the search remembers.
                cases.forEach(each -> keepsClaims(claims, claim, each.run(search)));
            });
        }
    }

    private static void keepsClaims(Conditions claims, String claim, SearchRun run) {
        TestLine line = run.line();
        double alpha = run.alpha();
        if (alpha > 0 && Double.isFinite(alpha) && Double.isFinite(line.value(alpha))) {
            String found = claim + ", but returned α = " + Numbers.format(alpha) + " on " + run + ". There the ";
            ContractViolation.require(
                    claims.isLowEnough(line, alpha)
                            || claims.forgiving(ROUNDING).isLowEnough(line, alpha),
                    () -> found + "decrease test fails: φ(α) − φ(0) = "
                            + Numbers.format(line.value(alpha) - line.value(0)) + ".");
            ContractViolation.require(
                    claims.isFlatEnough(line, alpha),
                    () -> found + "curvature test fails: φ′(α) = " + Numbers.format(run.slopeRatio(), 5) + "·|φ′(0)|.");
        }
    }

    private void isDeterministic() {
        ContractViolation.require(
                Arrays.equals(steps(), steps()),
                () ->
                        "Two runs on the same lines got different steps. Keep state in what the factory returns, and seed any random numbers.");
    }

    private double[] steps() {
        return runs().stream().mapToDouble(SearchRun::alpha).toArray();
    }
}
