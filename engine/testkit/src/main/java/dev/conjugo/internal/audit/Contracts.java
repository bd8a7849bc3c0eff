package dev.conjugo.internal.audit;

import java.util.ArrayList;
import java.util.List;

/** The requirements for each kind of part. The test kit and {@code conjugo check} both test these. */
public final class Contracts {
    private Contracts() {}

    public static List<Requirement> of(Subject subject) {
        List<Requirement> requirements = new ArrayList<>();
        requirements.add(new Requirement("can be created", () -> subject.create(Object.class)));
        requirements.addAll(
                switch (subject.part().kind()) {
                    case DIRECTION, RESTART, INITIAL_STEP, PRECONDITIONER -> new StepContract(subject).requirements();
                    case LINE_SEARCH -> new SearchContract(subject).requirements();
                    case PROBLEM -> new ProblemContract(subject).requirements();
                    case SOLVER -> new SolverContract(subject).requirements();
                    case REPORT, EXECUTOR -> new StudyContract(subject).requirements();
                });
        return requirements;
    }
}
