package dev.conjugo.internal.cli;

import dev.conjugo.internal.study.plan.Case;
import dev.conjugo.internal.study.plan.Run;
import dev.conjugo.internal.study.plan.Shard;
import dev.conjugo.internal.study.plan.Study;
import dev.conjugo.internal.study.results.EarlierResults;
import dev.conjugo.internal.study.results.Row;
import dev.conjugo.internal.study.run.RunPlan;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Lists and counts the runs that a command would make. */
final class DryRun {
    private static final int MOST_UNKNOWNS_SHOWN = 100;

    private DryRun() {}

    static void print(Study study, Optional<Shard> shard, RunPlan plan, PrintWriter out) {
        Table table = new Table("lllrlll");
        table.add(
                "run_id",
                "method",
                "problem",
                "n",
                "start",
                "parameters",
                plan.reused().isEmpty() ? "" : "stored");
        for (RunPlan.Planned planned : plan.runs()) {
            Run run = planned.run();
            Case target = run.testCase();
            table.add(
                    planned.id(),
                    run.method(),
                    target.label(),
                    target.n(),
                    target.start().label(),
                    target.parameters(),
                    planned.stored().isPresent() ? "reused" : "");
        }
        table.print(out, "");
        out.println();
        study.notes().forEach(note -> out.println(Table.printable(note)));
        // A misspelt name in a formula without data is one more unknown, which this shows before anything runs.
        study.cases().stream()
                .filter(each -> !each.unknowns().isEmpty() && each.n() <= MOST_UNKNOWNS_SHOWN)
                .map(each -> "The unknowns of " + each.label() + " are " + String.join(", ", each.unknowns()) + ".")
                .distinct()
                .forEach(note -> out.println(Table.printable(note)));
        String whole = count(study.methods().size() * study.cases().size(), "run") + ": "
                + count(study.methods().size(), "method") + " on "
                + count(study.cases().size(), "case") + ".";
        out.println(shard.map(part -> "Shard " + part + " has " + plan.runs().size() + " of the study's ")
                        .orElse("") + whole + " Nothing was run.");
    }

    /** Says nothing of a folder without results. */
    static void printReuse(RunPlan plan, Path folder, boolean discards, PrintWriter out) throws IOException {
        List<Row> reused = plan.reused();
        int displaced = new EarlierResults(folder).displacedBy(reused);
        int earlier = discards ? new EarlierResults(folder).storedRuns() : 0;
        if (!reused.isEmpty() || displaced + earlier > 0) {
            out.println("It would reuse " + reused.size() + " of "
                    + count(plan.runs().size(), "run") + " from " + folder
                    + (displaced + earlier == 0
                            ? ""
                            : ", and " + (discards ? "discard " : "keep ") + count(displaced + earlier, "earlier run"))
                    + ".");
        }
    }

    private static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
