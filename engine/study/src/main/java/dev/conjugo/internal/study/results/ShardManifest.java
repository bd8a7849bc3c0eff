package dev.conjugo.internal.study.results;

import static java.util.stream.Collectors.joining;

import dev.conjugo.internal.input.InputException;
import dev.conjugo.internal.input.Place;
import dev.conjugo.internal.input.TextFiles;
import dev.conjugo.internal.study.plan.ContentHash;
import dev.conjugo.internal.study.plan.Run;
import dev.conjugo.internal.study.plan.Shard;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Which shards of a study a folder holds, and where their runs belong in the whole. Merging needs no plugin, so it
 * cannot work that out for itself.
 *
 * @param study a hash of all the whole study's runs
 * @param placements by run id, for finished and unfinished runs alike
 */
public record ShardManifest(String study, int count, SortedSet<Integer> numbers, Map<String, Placement> placements) {
    static final String FILE = "shards.txt";
    static final String HEADER =
            "# Written by Conjugo: the study, the shards here, and each run's position and shard.\n";

    private static final Pattern FIRST_LINE = Pattern.compile("([0-9a-f]{16}) ([\\d,]+)/(\\d{1,7})");
    private static final Pattern PLACEMENT = Pattern.compile("([0-9a-f]{16}) (\\d{1,9}) (\\d{1,7})");

    /** A run's place in the whole study, from 0, and its shard's number. */
    public record Placement(int position, int shard) {}

    public static ShardManifest of(Shard shard, List<Integer> positions, List<Run> whole) {
        List<String> ids = whole.stream().map(Run::id).toList();
        Map<String, Placement> placements = new LinkedHashMap<>();
        positions.forEach(position -> placements.put(ids.get(position), new Placement(position, shard.number())));
        return new ShardManifest(
                ContentHash.of(String.join("", ids)), shard.count(), new TreeSet<>(Set.of(shard.number())), placements);
    }

    /** Empty for a folder that holds a whole study. */
    static Optional<ShardManifest> read(Path folder) {
        Path file = folder.resolve(FILE);
        Place place = Place.argument(file.toString());
        if (!Files.exists(file)) {
            return Optional.empty();
        }
        List<String> lines;
        try {
            lines = TextFiles.decode(Files.readAllBytes(file), place).lines().toList();
        } catch (IOException failure) {
            throw place.error("cannot be read: " + InputException.explain(failure));
        }
        Matcher first = matched(FIRST_LINE, lines, 1, place);
        Map<String, Placement> placements = new LinkedHashMap<>();
        for (int line = 2; line < lines.size(); line++) {
            Matcher placement = matched(PLACEMENT, lines, line, place);
            placements.put(
                    placement.group(1),
                    new Placement(Integer.parseInt(placement.group(2)), Integer.parseInt(placement.group(3))));
        }
        SortedSet<Integer> numbers = Pattern.compile("\\d{1,7}")
                .matcher(first.group(2))
                .results()
                .map(number -> Integer.valueOf(number.group()))
                .collect(Collectors.toCollection(TreeSet::new));
        return Optional.of(new ShardManifest(first.group(1), Integer.parseInt(first.group(3)), numbers, placements));
    }

    private static Matcher matched(Pattern form, List<String> lines, int index, Place file) {
        Matcher matcher = form.matcher(index < lines.size() ? lines.get(index) : "");
        if (!matcher.matches()) {
            throw file.atLine(index + 1).error("this line is damaged. Run the shard again into a new folder");
        }
        return matcher;
    }

    /** Without any, it removes the file. */
    static void write(Optional<ShardManifest> shards, Path folder) throws IOException {
        if (shards.isEmpty()) {
            Files.deleteIfExists(folder.resolve(FILE));
            return;
        }
        ShardManifest held = shards.get();
        String first = held.study + " "
                + held.numbers.stream().map(String::valueOf).collect(joining(",")) + "/" + held.count + "\n";
        AtomicFiles.write(
                folder.resolve(FILE),
                Stream.concat(
                        Stream.of(HEADER, first),
                        held.placements.entrySet().stream()
                                .map(run -> run.getKey() + " " + run.getValue().position + " " + run.getValue().shard
                                        + "\n")));
    }

    boolean holdOnly(Shard shard) {
        return count == shard.count() && numbers.equals(Set.of(shard.number()));
    }

    /** As in "shards 2, 5-9 of 12". */
    static String describe(SortedSet<Integer> numbers, int count) {
        StringJoiner ranges = new StringJoiner(", ");
        for (int first : numbers) {
            if (!numbers.contains(first - 1)) {
                int last = IntStream.iterate(first, number -> number + 1)
                        .filter(number -> !numbers.contains(number + 1))
                        .findFirst()
                        .orElseThrow();
                ranges.add(first + (last == first ? "" : (last == first + 1 ? ", " : "-") + last));
            }
        }
        return (numbers.size() == 1 ? "shard " : "shards ") + ranges + " of " + count;
    }

    @Override
    public String toString() {
        return describe(numbers, count);
    }
}
