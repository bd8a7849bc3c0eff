package dev.conjugo.internal.study.results;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.conjugo.api.RunRecord;
import dev.conjugo.api.Status;
import dev.conjugo.internal.core.solve.Ending;
import dev.conjugo.internal.core.solve.Outcome;
import dev.conjugo.internal.core.solve.Progress;
import dev.conjugo.internal.study.plan.Run;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.stream.Stream;

/** How a run ended, as one line of ASCII that loses nothing. */
public final class OutcomeLine {
    private OutcomeLine() {}

    public static String of(RunRecord run) {
        return Stream.of(
                        run.status().name(),
                        run.iterations(),
                        run.valueEvaluations(),
                        run.gradientEvaluations(),
                        run.restarts(),
                        run.f(),
                        run.gradientNorm(),
                        run.seconds(),
                        URLEncoder.encode(run.message(), UTF_8))
                .map(String::valueOf)
                .collect(joining(" "));
    }

    /** Further fields are passed over. */
    public static Row read(String line, Run run) {
        String[] field = line.split(" ", -1);
        Progress last = new Progress();
        last.iterations = Long.parseLong(field[1]);
        last.valueEvaluations = Long.parseLong(field[2]);
        last.gradientEvaluations = Long.parseLong(field[3]);
        last.restarts = Long.parseLong(field[4]);
        last.f = Double.parseDouble(field[5]);
        last.gradientNorm = Double.parseDouble(field[6]);
        Outcome outcome =
                new Outcome(new Ending(Status.valueOf(field[0]), URLDecoder.decode(field[8], UTF_8)), last, 0, null);
        return Row.of(run, outcome, Double.parseDouble(field[7]));
    }
}
