package dev.conjugo.internal.cli;

import dev.conjugo.internal.input.Place;
import dev.conjugo.internal.kernel.WorkerPool;
import picocli.CommandLine.Option;

/** The option that lets one run use several cores. */
final class Threads {
    @Option(
            names = "--threads",
            paramLabel = "N",
            order = OptionHeadings.PARALLEL,
            description = "Use N threads within a run, which helps above 100,000 variables. The results do not"
                    + " depend on N. Default: 1.")
    private int count = 1;

    int count() {
        if (count < 1 || count > WorkerPool.LARGEST) {
            throw Place.argument("--threads").error("must be from 1 to " + WorkerPool.LARGEST + ", not " + count);
        }
        return count;
    }
}
