package dev.conjugo.internal.study.run;

import dev.conjugo.api.Status;
import dev.conjugo.internal.core.plugin.Version;
import dev.conjugo.internal.study.parcel.Packer;
import dev.conjugo.internal.study.plan.Run;
import dev.conjugo.internal.study.plan.Study;
import dev.conjugo.internal.study.results.OutcomeLine;
import dev.conjugo.internal.study.results.Row;
import dev.conjugo.internal.study.results.Trace;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;

/** Makes a study's runs, by position, in the process to which a parcel was sent. Thread-safe. */
public final class RemoteRunner implements IntFunction<byte[]> {
    private final Study study;
    private final List<Run> runs;
    private final Execution execution;

    /** The parcel calls this by name. */
    public RemoteRunner(Path folder, int threads) throws IOException {
        study = Packer.studyIn(folder);
        runs = study.runs();
        execution = new Execution(study, threads);
    }

    @Override
    public byte[] apply(int position) {
        Run run = runs.get(position);
        // A worker cannot know which runs it will get, so it warms each one up as it comes.
        for (int pass = 0; pass < study.timing().warmUp(); pass++) {
            execution.warmUp(run);
        }
        StringWriter trace = new StringWriter();
        Row row = execution.measured(run, () -> new Trace(trace));
        if (Thread.interrupted() && row.status() == Status.CANCELLED) {
            // More likely the host is going down than a plugin misbehaving. The host may then try the run elsewhere.
            throw new IllegalStateException("the run of " + row.method() + " on " + row.problem() + " was interrupted");
        }
        return new Answer(Version.PLATFORM, Answer.subjectOf(run), OutcomeLine.of(row), trace.toString()).toBytes();
    }
}
