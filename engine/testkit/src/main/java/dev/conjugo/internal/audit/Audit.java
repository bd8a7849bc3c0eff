package dev.conjugo.internal.audit;

import dev.conjugo.api.Kind;
import dev.conjugo.api.Part;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** All that a careful referee would try on one part. Numerical evidence, not proof. */
public final class Audit {
    private static final String CONTRACT = "contract";

    private Audit() {}

    /** Its contract, and if that holds, its properties. The rivals are the installed parts of its kind. */
    public static List<Finding> of(Subject subject, List<Part<?>> rivals) {
        List<Finding> findings = new ArrayList<>();
        for (Clause clause : Contracts.of(subject)) {
            findings.add(attempt(clause));
            if (findings.get(0).verdict() == Finding.Verdict.FAULT) {
                return findings; // Without an instance, every clause would fail alike.
            }
        }
        boolean sound = findings.stream().allMatch(finding -> finding.verdict() == Finding.Verdict.OK);
        try {
            // What a part with a broken contract answers would mislead.
            findings.addAll(sound ? properties(subject, rivals) : List.of());
        } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError thrown) {
            findings.add(Finding.fault(CONTRACT, "It must not throw on valid input. " + explain(thrown)));
        }
        return findings;
    }

    /** The broken clauses of a problem's contract. A study that brings its own starts does not need the standard one. */
    public static List<Finding> faultsOfProblem(Subject problem, boolean needsStandardStart) {
        return new ProblemContract(problem)
                .clauses().stream()
                        .filter(clause -> needsStandardStart || !clause.duty().equals(ProblemContract.FINITE_START))
                        .map(Audit::attempt)
                        .filter(finding -> finding.verdict() == Finding.Verdict.FAULT)
                        .toList();
    }

    private static Finding attempt(Clause clause) {
        try {
            clause.trial().run();
            return Finding.ok(CONTRACT, "It " + clause.duty() + ".");
        } catch (Exception | LinkageError | StackOverflowError | AssertionError thrown) {
            return Finding.fault(CONTRACT, "Broken: \"it " + clause.duty() + "\". " + explain(thrown));
        }
    }

    private static String explain(Throwable thrown) {
        if (thrown instanceof Breach) {
            return String.valueOf(thrown.getMessage());
        }
        return "It threw " + thrown
                + Stream.of(thrown.getStackTrace())
                        .filter(frame -> !frame.getClassName().startsWith("java."))
                        .findFirst()
                        .map(frame -> " in " + frame)
                        .orElse("")
                + ".";
    }

    private static List<Finding> properties(Subject subject, List<Part<?>> rivals) {
        List<Finding> findings = new ArrayList<>();
        Kind kind = subject.part().kind();
        if (Answers.existFor(kind)) {
            findings.addAll(new Novelty(subject, rivals).findings());
        }
        switch (kind) {
            case DIRECTION -> {
                findings.add(LinearCg.compare(subject));
                findings.addAll(Descent.findings(subject));
                findings.addAll(Scaling.ofDirection(subject));
                findings.addAll(Smoothness.findings(subject));
            }
            case RESTART -> findings.addAll(Scaling.ofRestart(subject));
            case LINE_SEARCH -> findings.addAll(SearchProperties.findings(subject));
            case PROBLEM -> findings.addAll(ProblemProperties.findings(subject));
            default -> {}
        }
        findings.addAll(ParameterEffects.findings(subject));
        return findings;
    }
}
