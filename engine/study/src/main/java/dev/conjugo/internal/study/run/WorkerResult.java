package dev.conjugo.internal.study.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.conjugo.internal.study.results.Machine;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;

/**
 * What another process sends back for one run.
 *
 * @param machine the one that made it
 * @param outcome as {@code RowCodec} writes it
 * @param attachments its trace, point and pictures, by name
 */
record WorkerResult(Machine machine, String runId, String outcome, Map<String, byte[]> attachments) {
    private static final int FIXED_LINES = 3;

    static WorkerResult read(byte[] bytes) {
        List<String> lines = new String(bytes, UTF_8).lines().toList();
        if (lines.size() < FIXED_LINES) {
            throw new IllegalArgumentException("this is not an answer from the portable function");
        }
        Map<String, byte[]> attachments = new TreeMap<>();
        for (String line : lines.subList(FIXED_LINES, lines.size())) {
            int space = line.indexOf(' ');
            attachments.put(line.substring(0, space), Base64.getDecoder().decode(line.substring(space + 1)));
        }
        return new WorkerResult(Machine.decode(lines.get(0)), lines.get(1), lines.get(2), attachments);
    }

    byte[] toBytes() {
        StringJoiner lines =
                new StringJoiner("\n").add(machine.encode()).add(runId).add(outcome);
        attachments.forEach(
                (name, content) -> lines.add(name + " " + Base64.getEncoder().encodeToString(content)));
        return lines.toString().getBytes(UTF_8);
    }
}
