package dev.conjugo.internal.audit;

import java.util.ArrayList;
import java.util.List;

/** The duties of each kind of part. The test kit and {@code conjugo check} both try these. */
public final class Contracts {
    private Contracts() {}

    public static List<Clause> of(Subject subject) {
        List<Clause> clauses = new ArrayList<>();
        clauses.add(new Clause("can be created", () -> subject.create(Object.class)));
        clauses.addAll(
                switch (subject.part().kind()) {
                    case DIRECTION, RESTART, INITIAL_STEP, PRECONDITIONER -> new StepContract(subject).clauses();
                    case LINE_SEARCH -> new SearchContract(subject).clauses();
                    case PROBLEM -> new ProblemContract(subject).clauses();
                    case SOLVER -> new SolverContract(subject).clauses();
                    case REPORT, EXECUTOR -> new StudyContract(subject).clauses();
                });
        return clauses;
    }
}
