package dev.conjugo.internal.audit;

/** How often is a rule's first trial of no use? The engine replaces such a trial without a word, which would hide a wrong sign. */
final class FirstTrials {
    private static final String TOPIC = "trials";

    private FirstTrials() {}

    static Finding usability(Subject subject) {
        long unusable = PartOutputs.onAll(subject, StepSequences.ORDINARY)
                .filter(trial -> !(trial[0] > 0 && Double.isFinite(trial[0])))
                .count();
        return unusable == 0
                ? Finding.ok(TOPIC, "It is finite and positive on all " + StepSequences.size() + " random states.")
                : Finding.note(
                        TOPIC,
                        "It is not a finite positive number on " + Numbers.percent(unusable, StepSequences.size())
                                + " of random states. There the search starts from 1/‖d‖ instead.");
    }
}
