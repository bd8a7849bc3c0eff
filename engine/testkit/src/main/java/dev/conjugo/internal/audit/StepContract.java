package dev.conjugo.internal.audit;

import dev.conjugo.api.InitialStep;
import dev.conjugo.api.Preconditioner;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;

/** The requirements for the parts that compute from the last step: directions, restart rules, initial steps and preconditioners. */
record StepContract(Subject subject) {
    List<Requirement> requirements() {
        List<Requirement> requirements = new ArrayList<>(List.of(
                new Requirement("gives the same answers in every run", this::isDeterministic),
                new Requirement("throws nothing where a quotient is 0/0 or overflows", this::survivesDegenerateSteps)));
        switch (subject.part().kind()) {
            case DIRECTION ->
                requirements.add(new Requirement(
                        "sets every entry of the direction, and gives a finite one after some step",
                        this::isEverFinite));
            case INITIAL_STEP -> requirements.add(new Requirement("has a trial for the start", this::hasFirstTrial));
            case PRECONDITIONER ->
                requirements.add(new Requirement(
                        "stays symmetric, positive definite and the inverse of its inverse", this::staysDefinite));
            default -> {}
        }
        return requirements;
    }

    /** Evaluates each sequence alone, and then interleaved with another instance, as parallel runs would be. */
    private void isDeterministic() {
        List<List<StepState>> sequences = StepSequences.GENERAL;
        for (int w = 1; w < sequences.size(); w++) {
            List<StepState> sequence = sequences.get(w);
            List<double[]> alone =
                    sequence.stream().map(PartOutputs.newEvaluator(subject)).toList();
            Function<StepState, double[]> again = PartOutputs.newEvaluator(subject);
            Function<StepState, double[]> neighbour = PartOutputs.newEvaluator(subject);
            for (int i = 0; i < sequence.size(); i++) {
                double[] unused = neighbour.apply(sequences.get(w - 1).get(i));
                ContractViolation.require(
                        Arrays.equals(again.apply(sequence.get(i)), alone.get(i)),
                        () ->
                                "Two runs with the same steps got different answers. Keep state in what the factory returns,"
                                        + " not in static fields or a 'stateless' instance, and seed any random numbers.");
            }
        }
    }

    private void survivesDegenerateSteps() {
        for (StepState state : StepSequences.degenerate()) {
            try {
                double[] unused = PartOutputs.newEvaluator(subject).apply(state);
            } catch (ContractViolation askedAboutNaN) {
                // The part tried a step that is not finite. The test line refuses that, but the engine's line just
                // returns NaN.
            } catch (RuntimeException thrown) {
                throw new ContractViolation(
                        "It threw " + thrown + " at " + state + ". Return NaN instead: the engine then falls back.");
            }
        }
    }

    private void isEverFinite() {
        ContractViolation.require(
                PartOutputs.onAll(subject, StepSequences.ORDINARY).anyMatch(Numbers::isFinite),
                () -> "Every direction held NaN or infinity, or had an entry left unwritten.");
    }

    private void hasFirstTrial() {
        double trial = subject.create(InitialStep.class).first(TestLine.parabola(3));
        ContractViolation.require(
                trial > 0 && Double.isFinite(trial), () -> "Its first trial on (α − 3)² was " + trial + ".");
    }

    private void staysDefinite() {
        SplittableRandom random = new SplittableRandom(1);
        for (List<StepState> sequence : StepSequences.GENERAL) {
            Preconditioner preconditioner = subject.create(Preconditioner.class);
            checkDefinite(preconditioner, sequence.get(0).g().length, random, "before any step");
            for (StepState state : sequence) {
                SyntheticStep synthetic = state.onKernels();
                preconditioner.update(synthetic.step(), synthetic.vectors());
                checkDefinite(preconditioner, state.g().length, random, "after " + state);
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
        ContractViolation.require(Numbers.dot(u, pu) > 0, () -> "u·Pu was " + Numbers.dot(u, pu) + " " + when + ".");
        double size = Numbers.norm(u) * Numbers.norm(pv) + Numbers.norm(v) * Numbers.norm(pu);
        ContractViolation.require(
                Math.abs(Numbers.dot(u, pv) - Numbers.dot(v, pu)) <= 1e-8 * size,
                () -> "u·Pv differed from v·Pu " + when + ".");
        preconditioner.applyInverse(pu);
        ContractViolation.require(
                Numbers.distance(pu, u) <= 1e-5, () -> "applyInverse did not undo apply " + when + ".");
    }
}
