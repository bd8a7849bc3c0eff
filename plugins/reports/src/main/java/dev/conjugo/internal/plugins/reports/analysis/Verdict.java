package dev.conjugo.internal.plugins.reports.analysis;

import java.util.List;
import java.util.stream.Stream;

/**
 * A comparison with the baseline, and what must be quoted with it.
 *
 * @param qualifications whole sentences, which every output puts beside the comparison's own
 */
public record Verdict(Comparison comparison, List<String> qualifications) {
    public Stream<String> sentences() {
        return Stream.concat(Stream.of(comparison.sentence()), qualifications.stream());
    }
}
