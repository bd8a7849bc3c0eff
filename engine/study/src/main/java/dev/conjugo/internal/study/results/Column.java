package dev.conjugo.internal.study.results;

import dev.conjugo.internal.core.solve.Outcome;
import dev.conjugo.internal.study.plan.Run;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The schema of a result: the columns of {@code results.csv}, in order. To add one, add a constant at the end. The CSV file,
 * its reader, JSON, the journal and a worker's answer all follow from this list.
 */
@SuppressWarnings("ImmutableEnumChecker") // The functions are pure.
enum Column {
    RUN_ID("run_id", CellType.TEXT, ofRun(Run::id)),
    METHOD("method", CellType.TEXT, ofRun(Run::method)),
    PROBLEM("problem", CellType.TEXT, ofRun(run -> run.testCase().label())),
    PARAMETERS("parameters", CellType.OPTIONAL_TEXT, ofRun(run -> run.testCase().parameters())),
    N("n", CellType.SIZE, ofRun(run -> run.testCase().n())),
    START("start", CellType.TEXT, ofRun(run -> run.testCase().start().label())),
    STATUS("status", CellType.STATUS, ofOutcome(Outcome::status)),
    ITERATIONS("iterations", CellType.COUNT, ofOutcome(outcome -> outcome.progress().iterations)),
    F_EVALS("f_evals", CellType.COUNT, ofOutcome(outcome -> outcome.progress().valueEvaluations)),
    G_EVALS("g_evals", CellType.COUNT, ofOutcome(outcome -> outcome.progress().gradientEvaluations)),
    RESTARTS("restarts", CellType.COUNT, ofOutcome(outcome -> outcome.progress().restarts)),
    F("f", CellType.REAL, ofOutcome(outcome -> outcome.progress().f)),
    GNORM("gnorm", CellType.REAL, ofOutcome(outcome -> outcome.progress().gradientNorm)),
    SECONDS("seconds", CellType.SECONDS, ofOutcome(Outcome::seconds)),
    MESSAGE("message", CellType.TEXT, ofOutcome(Outcome::message));

    /** The columns that every stored result has. One that is added after them is empty in older results. */
    static final Set<Column> REQUIRED = EnumSet.range(RUN_ID, MESSAGE);

    /** Where a column's value comes from. */
    sealed interface Source {}

    /** It is known before the run, and so need not be stored in the journal. */
    record OfRun(Function<Run, Object> value) implements Source {}

    record OfOutcome(Function<Outcome, Object> value) implements Source {}

    final String heading;
    final CellType type;
    final Source source;

    Column(String heading, CellType type, Source source) {
        this.heading = heading;
        this.type = type;
        this.source = source;
    }

    private static Source ofRun(Function<Run, Object> value) {
        return new OfRun(value);
    }

    private static Source ofOutcome(Function<Outcome, Object> value) {
        return new OfOutcome(value);
    }

    static Optional<Column> headed(String heading) {
        return Stream.of(values())
                .filter(column -> column.heading.equals(heading))
                .findFirst();
    }

    /** These columns' headings. */
    static List<String> headings(Collection<Column> columns) {
        return columns.stream().map(column -> column.heading).toList();
    }
}
