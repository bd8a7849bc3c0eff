package dev.conjugo.internal.plugins.spark;

import dev.conjugo.internal.plugins.spark.submitted.Protocol;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Filters Spark's log. The user sees only the causes of long waits and the cause of a failure. */
final class DriverLog {
    private static final Logger LOG = LoggerFactory.getLogger(DriverLog.class);
    private static final Map<String, String> WARNINGS = Map.of(
            "Failed to connect to master", "Spark cannot reach its master, and will try for a minute",
            "has not accepted any resources", "Spark is waiting for a worker with enough free cores and memory",
            "Lost executor", "Spark lost a worker, and will make its runs again");
    private static final Pattern ERROR = Pattern.compile("(?:^Exception in thread \\S+ |^Error: | ERROR \\S+ )(.*)");

    private final Set<String> warned = new HashSet<>();
    private String reportedFailure = "";
    private String firstError = "";
    private String lastLine = "it ended without a word";

    synchronized void add(String line) {
        LOG.debug("{}", line);
        WARNINGS.forEach((fragment, warning) -> {
            if (line.contains(fragment) && warned.add(fragment)) {
                LOG.warn("{}", warning);
            }
        });
        Matcher error = ERROR.matcher(line);
        reportedFailure = Protocol.readFailure(line).orElse(reportedFailure);
        firstError = firstError.isEmpty() && error.find() ? error.group(1) : firstError;
        lastLine = line.isBlank() ? lastLine : line;
    }

    synchronized String cause() {
        String cause = (!reportedFailure.isEmpty() ? reportedFailure : !firstError.isEmpty() ? firstError : lastLine)
                .replaceFirst("[.\\s]+$", "");
        return cause + (cause.contains("heap") ? ". On a worker, the heap is spark.executor.memory" : "");
    }
}
