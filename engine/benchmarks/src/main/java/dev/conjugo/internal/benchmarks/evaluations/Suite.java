package dev.conjugo.internal.benchmarks.evaluations;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A set of cases with the peers' recorded counts. Both come from {@code counts.csv}, which the README beside it describes. */
enum Suite {
    SCALABLE("Scalable test problems", false),
    CHEAP("Cheap functions", false),
    CUTEST("CUTEst", true),
    BOUNDS("CUTEst with bounds", true);

    /** The peers' names in the file and in tables. A suite's first peer is the one to beat. */
    private static final List<Map.Entry<String, String>> PEERS = List.of(
            Map.entry("cg_descent-6.8", "CG_DESCENT"),
            Map.entry("cg_descent-6.8-memory-0", "CG_DESCENT without memory"),
            Map.entry("asa_cg-3.0", "ASA_CG"),
            Map.entry("asa_cg-3.0-memory-0", "ASA_CG without memory"),
            Map.entry("scipy-l-bfgs-b", "SciPy's L-BFGS-B"),
            Map.entry("scipy-cg", "SciPy's CG"));

    final String title;
    final boolean needsSifFiles;

    Suite(String title, boolean needsSifFiles) {
        this.title = title;
        this.needsSifFiles = needsSifFiles;
    }

    List<TestCase> cases() {
        return List.copyOf(peers().get(0).attempts().keySet());
    }

    List<Results> peers() {
        List<String[]> rows = readCounts()
                .lines()
                .map(line -> line.split(",", -1))
                .filter(cells -> cells[0].equals(name().toLowerCase(Locale.ROOT)))
                .toList();
        return PEERS.stream()
                .map(peer -> new Results(peer.getValue(), attempts(rows, peer.getKey())))
                .filter(peer -> !peer.attempts().isEmpty())
                .toList();
    }

    /** The columns are suite, problem, parameter, n, solver, solved, iterations, f_evals, g_evals and f. */
    private static Map<TestCase, Attempt> attempts(List<String[]> rows, String solver) {
        Map<TestCase, Attempt> attempts = new LinkedHashMap<>();
        for (String[] cells : rows) {
            if (cells[4].equals(solver)) {
                attempts.put(
                        new TestCase(cells[1], cells[2], Integer.parseInt(cells[3])),
                        new Attempt(
                                cells[5].equals("1"),
                                Attempt.cost(Long.parseLong(cells[7]), Long.parseLong(cells[8]))));
            }
        }
        return attempts;
    }

    private static String readCounts() {
        try (InputStream in = requireNonNull(Suite.class.getResourceAsStream("counts.csv"))) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
