package dev.conjugo.internal.audit;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.conjugo.api.Executor;
import dev.conjugo.api.Kind;
import dev.conjugo.api.Report;
import dev.conjugo.api.RunRecord;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** The requirements for reports and executors, tested on a made-up study. */
record StudyContract(Subject subject) {
    private record Ids(List<String> ids) implements IntFunction<byte[]>, Serializable {
        @Override
        public byte[] apply(int index) {
            return ids.get(index).getBytes(UTF_8);
        }
    }

    List<Requirement> requirements() {
        return List.of(
                subject.part().kind() == Kind.REPORT
                        ? new Requirement("copes with failed, missing and cost-free runs", this::reports)
                        : new Requirement("finishes every run with that run's own record", this::finishes));
    }

    private void reports() throws IOException {
        Path folder = Files.createTempDirectory("conjugo-report");
        try {
            Report report = subject.create(Report.class);
            MadeUpStudy study = MadeUpStudy.withEdgeCases();
            report.check(study.methods());
            study.write(folder, report);
        } finally {
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }

    private void finishes() throws IOException, InterruptedException {
        List<RunRecord> runs = MadeUpStudy.withEdgeCases().runs();
        Map<Integer, String> finished = new ConcurrentHashMap<>();
        subject.create(Executor.class).execute(new Executor.Workload() {
            @Override
            public int size() {
                return runs.size();
            }

            @Override
            public RunRecord run(int index) {
                return runs.get(index);
            }

            @Override
            public void finish(int index, RunRecord record) {
                finished.put(index, record.runId());
            }

            @Override
            public IntFunction<byte[]> portable() {
                return new Ids(runs.stream().map(RunRecord::runId).toList());
            }

            @Override
            public void finishPortable(int index, byte[] answer) {
                finished.put(index, new String(answer, UTF_8));
            }
        });
        for (int i = 0; i < runs.size(); i++) {
            int index = i;
            ContractViolation.require(
                    runs.get(i).runId().equals(finished.get(i)),
                    () -> "Run " + index
                            + (finished.containsKey(index)
                                    ? " got another run's record."
                                    : " was not finished when it returned."));
        }
    }
}
