package dev.conjugo.internal.study.plan;

import dev.conjugo.internal.input.yaml.Node;
import dev.conjugo.internal.input.yaml.Scalars;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * How runs are timed.
 *
 * @param warmUp untimed passes over the whole study, so that no method pays for the JIT
 * @param repeats how often each run is timed, for the median
 */
public record Timing(int warmUp, int repeats) {
    public static final String KEY = "timing";
    public static final Timing ROUGH = new Timing(0, 1);

    private static final String WARM_UP = "warm-up";
    private static final String REPEATS = "repeats";
    private static final int MOST = 10_000;

    public static Timing read(Node node) {
        Node.Mapping timing = node.mapping(KEY).allowing(List.of(WARM_UP, REPEATS), KEY);
        return new Timing(
                timing.find(WARM_UP)
                        .map(count -> (int) Scalars.whole(count, WARM_UP, 0, MOST))
                        .orElse(ROUGH.warmUp()),
                timing.find(REPEATS)
                        .map(count -> (int) Scalars.whole(count, REPEATS, 1, MOST))
                        .orElse(ROUGH.repeats()));
    }

    public boolean isFair() {
        return warmUp > 0;
    }

    public Map<String, Integer> toYaml() {
        return new TreeMap<>(Map.of(WARM_UP, warmUp, REPEATS, repeats)).descendingMap();
    }
}
