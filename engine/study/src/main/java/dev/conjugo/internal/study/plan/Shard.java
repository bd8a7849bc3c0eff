package dev.conjugo.internal.study.plan;

import dev.conjugo.internal.input.Place;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * One of some equal parts of a study.
 *
 * @param number from 1
 */
public record Shard(int number, int count) {
    private static final int MOST = 1_000_000;
    private static final Pattern FORM = Pattern.compile("\\s*(\\d{1,7})\\s*/\\s*(\\d{1,7})\\s*");

    public static Shard parse(String text, Place place) {
        Matcher form = FORM.matcher(text);
        if (!form.matches()) {
            throw place.error("write I/N, as in 2/8, not '" + text + "'");
        }
        Shard shard = new Shard(Integer.parseInt(form.group(1)), Integer.parseInt(form.group(2)));
        if (shard.count < 1 || shard.count > MOST) {
            throw place.error("N must be from 1 to " + MOST + ", not " + shard.count);
        }
        if (shard.number < 1 || shard.number > shard.count) {
            throw place.error("I must be from 1 to " + shard.count + ", not " + shard.number);
        }
        return shard;
    }

    /** A shard's places in {@link Study#runs}, or without one all of them. */
    public static List<Integer> positions(Optional<Shard> shard, Study study) {
        return shard.map(part -> part.assign(study))
                .orElseGet(() -> IntStream.range(
                                0, study.cases().size() * study.methods().size())
                        .boxed()
                        .toList());
    }

    /**
     * Its places in {@link Study#runs}, ascending. Runs are assigned round-robin, so that each shard gets its share of
     * each size and each case. The methods are shuffled for each case, or a shard could get the slowest every time.
     */
    private List<Integer> assign(Study study) {
        List<Case> cases = study.cases();
        int methods = study.methods().size();
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, methods).boxed().toList());
        Random random = new Random(0);
        List<Integer> positions = new ArrayList<>();
        int assigned = 0;
        for (int each : IntStream.range(0, cases.size())
                .boxed()
                .sorted(Comparator.comparingInt(i -> cases.get(i).n()))
                .toList()) {
            Collections.shuffle(order, random);
            for (int method : order) {
                if (assigned++ % count == number - 1) {
                    positions.add(each * methods + method);
                }
            }
        }
        return positions.stream().sorted().toList();
    }

    @Override
    public String toString() {
        return number + "/" + count;
    }
}
