package dev.conjugo.internal.cli;

import dev.conjugo.internal.study.plan.Case;
import dev.conjugo.internal.study.plan.Run;
import dev.conjugo.internal.study.plan.Shard;
import dev.conjugo.internal.study.plan.Study;
import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;

/** Lists and counts the runs that a command would make. */
final class DryRun {
    private DryRun() {}

    static void print(Study study, Optional<Shard> shard, PrintWriter out) {
        List<Run> runs = study.runs();
        List<Integer> positions = Shard.positions(shard, study);
        Table table = new Table("lllrll");
        table.add("run_id", "method", "problem", "n", "start", "parameters");
        for (int position : positions) {
            Run run = runs.get(position);
            Case target = run.target();
            table.add(
                    run.id(),
                    run.method(),
                    target.label(),
                    target.n(),
                    target.start().label(),
                    target.parameters());
        }
        table.print(out, "");
        out.println();
        String whole = count(runs.size(), "run") + ": " + count(study.methods().size(), "method") + " on "
                + count(study.cases().size(), "case") + ".";
        out.println(shard.map(part -> "Shard " + part + " has " + positions.size() + " of the study's ")
                        .orElse("") + whole + " Nothing was run.");
    }

    private static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
