package dev.conjugo.internal.audit;

import dev.conjugo.api.Conditions;
import dev.conjugo.api.LineSearch;
import dev.conjugo.api.Part;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The duties of a line search. */
record SearchContract(Subject subject) {
    /** Forgives conditions that were tested in another order of operations. */
    private static final double ROUNDING = 1e-14;

    private static final double LOOSEST_SIGMA = 0.99;

    List<Clause> clauses() {
        return List.of(
                new Clause("ends on every line, at NaN or a positive step with a finite value", this::endsProperly),
                new Clause("shrinks away from a trial that is not finite", this::retreats),
                new Clause("meets the conditions that it claims, if any", this::keepsItsClaims),
                new Clause("answers the same in every run", this::repeats));
    }

    /** What it declares, or else the loosest Wolfe conditions if it calls itself by that name. */
    Optional<Conditions> claims() {
        Part<?> part = subject.part();
        boolean saysWolfe =
                (part.name() + " " + part.summary()).toLowerCase(Locale.ROOT).contains("wolfe");
        return search().claims()
                .or(() -> saysWolfe
                        ? Optional.of(Conditions.wolfe(0, LOOSEST_SIGMA).forgiving(1e-6))
                        : Optional.empty());
    }

    private LineSearch search() {
        return subject.create(LineSearch.class);
    }

    private List<Attempt> attempts() {
        return Stream.of(
                        Attempt.onSmoothLines(search()),
                        Attempt.onMoreThuente(search()),
                        Attempt.intoWalls(search()),
                        Attempt.onHopelessLines(search()))
                .flatMap(List::stream)
                .toList();
    }

    private void endsProperly() {
        for (Attempt attempt : attempts()) {
            double alpha = attempt.alpha();
            Breach.unless(
                    attempt.failed()
                            || (alpha > 0
                                    && Double.isFinite(alpha)
                                    && Double.isFinite(attempt.line().value(alpha))),
                    () -> "It returned α = " + alpha + " on " + attempt + ". A search that finds no step returns NaN.");
        }
    }

    private void retreats() {
        for (Attempt attempt : Attempt.intoWalls(search())) {
            Breach.unless(!attempt.failed(), () -> "It gave up on " + attempt + ".");
        }
    }

    private void keepsItsClaims() {
        Optional<Conditions> claims = claims();
        if (claims.isEmpty()) {
            return;
        }
        String claim = search().claims().isPresent()
                ? "It claims " + claims.get()
                : "It calls itself a Wolfe search, and declares no other claims()";
        for (Attempt attempt : attempts()) {
            TestLine line = attempt.line();
            double alpha = attempt.alpha();
            if (alpha > 0 && Double.isFinite(alpha) && Double.isFinite(line.value(alpha))) {
                String found = claim + ", but returned α = " + Numbers.show(alpha) + " on " + attempt + ". There the ";
                Breach.unless(
                        claims.get().isLowEnough(line, alpha)
                                || claims.get().forgiving(ROUNDING).isLowEnough(line, alpha),
                        () -> found + "decrease test fails: φ(α) − φ(0) = "
                                + Numbers.show(line.value(alpha) - line.value(0)) + ".");
                Breach.unless(
                        claims.get().isFlatEnough(line, alpha),
                        () -> found + "curvature test fails: φ′(α) = " + Numbers.show(attempt.remainingSlope(), 5)
                                + "·|φ′(0)|.");
            }
        }
    }

    private void repeats() {
        Breach.unless(
                Arrays.equals(steps(), steps()),
                () ->
                        "Two runs on the same lines got different steps. Keep state in what the factory returns, and seed any random numbers.");
    }

    private double[] steps() {
        return attempts().stream().mapToDouble(Attempt::alpha).toArray();
    }
}
