package dev.conjugo.internal.audit;

/** One result of an audit, as sentences under a topic. */
public record Finding(Verdict verdict, String topic, String text) {
    /** Only a broken contract is a fault. A property that a part lacks is worth a note. */
    public enum Verdict {
        OK,
        NOTE,
        FAULT
    }

    public static Finding ok(String topic, String text) {
        return new Finding(Verdict.OK, topic, text);
    }

    public static Finding note(String topic, String text) {
        return new Finding(Verdict.NOTE, topic, text);
    }

    public static Finding fault(String topic, String text) {
        return new Finding(Verdict.FAULT, topic, text);
    }
}
