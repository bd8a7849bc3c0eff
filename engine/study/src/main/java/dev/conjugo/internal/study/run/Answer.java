package dev.conjugo.internal.study.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.conjugo.internal.study.plan.ContentHash;
import dev.conjugo.internal.study.plan.Run;
import java.util.List;

/**
 * What another process sends back for one run.
 *
 * @param platform the Java and the processor that made it
 * @param subject tells the run, whose id may differ there because its files are elsewhere
 * @param outcome an {@code OutcomeLine}
 * @param trace empty unless the study keeps them
 */
record Answer(String platform, String subject, String outcome, String trace) {

    static String subjectOf(Run run) {
        return ContentHash.of(List.of(
                        run.method(),
                        run.target().label(),
                        run.target().n(),
                        run.target().start().label())
                .toString()
                .getBytes(UTF_8));
    }

    static Answer read(byte[] bytes) {
        String[] parts = new String(bytes, UTF_8).split("\n", 4);
        if (parts.length < 4) {
            throw new IllegalArgumentException("this is no answer from the portable function");
        }
        return new Answer(parts[0], parts[1], parts[2], parts[3]);
    }

    byte[] toBytes() {
        return String.join("\n", platform, subject, outcome, trace).getBytes(UTF_8);
    }
}
