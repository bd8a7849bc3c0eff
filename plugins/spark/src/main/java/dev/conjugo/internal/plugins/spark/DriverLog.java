package dev.conjugo.internal.plugins.spark;

import dev.conjugo.internal.plugins.spark.submitted.Protocol;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Spark's log, of which the user sees only what would otherwise look like a hang, and the cause of a failure. */
final class DriverLog {
    private static final Logger LOG = LoggerFactory.getLogger(DriverLog.class);
    private static final Map<String, String> WARNINGS = Map.of(
            "Failed to connect to master", "Spark cannot reach its master, and will try for a minute",
            "has not accepted any resources", "Spark is waiting for a worker with enough free cores and memory",
            "Lost executor", "Spark lost a worker, and will make its runs again");
    private static final Pattern ERROR = Pattern.compile("(?:^Exception in thread \\S+ |^Error: | ERROR \\S+ )(.*)");

    private final Set<String> warned = new HashSet<>();
    private String stated = "";
    private String firstError = "";
    private String last = "it ended without a word";

    synchronized void add(String line) {
        LOG.debug("{}", line);
        WARNINGS.forEach((sign, warning) -> {
            if (line.contains(sign) && warned.add(sign)) {
                LOG.warn("{}", warning);
            }
        });
        Matcher error = ERROR.matcher(line);
        stated = Protocol.readFailure(line).orElse(stated);
        firstError = firstError.isEmpty() && error.find() ? error.group(1) : firstError;
        last = line.isBlank() ? last : line;
    }

    synchronized String cause() {
        String cause =
                (!stated.isEmpty() ? stated : !firstError.isEmpty() ? firstError : last).replaceFirst("[.\\s]+$", "");
        return cause + (cause.contains("heap") ? ". On a worker, the heap is spark.executor.memory" : "");
    }
}
