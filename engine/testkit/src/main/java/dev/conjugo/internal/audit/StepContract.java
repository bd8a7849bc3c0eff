package dev.conjugo.internal.audit;

import dev.conjugo.api.InitialStep;
import dev.conjugo.api.Preconditioner;
import dev.conjugo.internal.core.solve.Rehearsal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;

/** The duties of the parts that answer to a step. */
record StepContract(Subject subject) {
    List<Clause> clauses() {
        List<Clause> clauses = new ArrayList<>(List.of(
                new Clause("answers the same in every run", this::repeats),
                new Clause("throws nothing where a quotient is 0/0 or overflows", this::survivesDegenerateSteps)));
        switch (subject.part().kind()) {
            case DIRECTION ->
                clauses.add(new Clause("gives a whole, finite direction after some ordinary step", this::isEverFinite));
            case INITIAL_STEP -> clauses.add(new Clause("has a trial for the start", this::hasFirstTrial));
            case PRECONDITIONER ->
                clauses.add(new Clause(
                        "stays symmetric, positive definite and the inverse of its inverse", this::staysDefinite));
            default -> {}
        }
        return clauses;
    }

    /** The second time two instances take turns, as parallel runs would. */
    private void repeats() {
        List<List<Situation>> walks = Walks.GENERAL;
        for (int w = 1; w < walks.size(); w++) {
            List<Situation> walk = walks.get(w);
            List<double[]> alone = walk.stream().map(Answers.answerer(subject)).toList();
            Function<Situation, double[]> again = Answers.answerer(subject);
            Function<Situation, double[]> neighbour = Answers.answerer(subject);
            for (int i = 0; i < walk.size(); i++) {
                double[] unused = neighbour.apply(walks.get(w - 1).get(i));
                Breach.unless(
                        Arrays.equals(again.apply(walk.get(i)), alone.get(i)),
                        () ->
                                "Two runs with the same steps got different answers. Keep state in what the factory returns,"
                                        + " not in static fields or a 'stateless' instance, and seed any random numbers.");
            }
        }
    }

    private void survivesDegenerateSteps() {
        for (Situation at : Walks.degenerate()) {
            try {
                double[] unused = Answers.answerer(subject).apply(at);
            } catch (Breach askedAboutNaN) {
                // The engine's own line answers NaN there.
            } catch (RuntimeException thrown) {
                throw new Breach(
                        "It threw " + thrown + " at " + at + ". Return NaN instead: the engine then falls back.");
            }
        }
    }

    private void isEverFinite() {
        Breach.unless(
                Answers.of(subject, Walks.ORDINARY).anyMatch(Numbers::isFinite),
                () -> "Every direction held NaN or infinity, or had an entry left unwritten.");
    }

    private void hasFirstTrial() {
        double trial = subject.create(InitialStep.class).first(TestLine.parabola(3));
        Breach.unless(trial > 0 && Double.isFinite(trial), () -> "Its first trial on (α − 3)² was " + trial + ".");
    }

    private void staysDefinite() {
        SplittableRandom random = new SplittableRandom(1);
        for (List<Situation> walk : Walks.GENERAL) {
            Preconditioner preconditioner = subject.create(Preconditioner.class);
            checkDefinite(preconditioner, walk.get(0).g().length, random, "before any step");
            for (Situation at : walk) {
                Rehearsal rehearsal = at.rehearse();
                preconditioner.update(rehearsal.step(), rehearsal.vectors());
                checkDefinite(preconditioner, at.g().length, random, "after " + at);
            }
        }
    }

    private static void checkDefinite(Preconditioner preconditioner, int n, SplittableRandom random, String when) {
        double[] u = Numbers.gaussian(random, n);
        double[] v = Numbers.gaussian(random, n);
        double[] pu = u.clone();
        double[] pv = v.clone();
        preconditioner.apply(pu);
        preconditioner.apply(pv);
        Breach.unless(Numbers.dot(u, pu) > 0, () -> "u·Pu was " + Numbers.dot(u, pu) + " " + when + ".");
        double size = Numbers.norm(u) * Numbers.norm(pv) + Numbers.norm(v) * Numbers.norm(pu);
        Breach.unless(
                Math.abs(Numbers.dot(u, pv) - Numbers.dot(v, pu)) <= 1e-8 * size,
                () -> "u·Pv differed from v·Pu " + when + ".");
        preconditioner.applyInverse(pu);
        Breach.unless(Numbers.distance(pu, u) <= 1e-5, () -> "applyInverse did not undo apply " + when + ".");
    }
}
