package dev.conjugo.internal.study.plan;

import dev.conjugo.internal.core.pipeline.ConfiguredPart;
import java.util.List;

/**
 * One part under {@code problems}, with its cases.
 *
 * @param label empty if it has none
 */
public record ProblemEntry(
        ConfiguredPart configured,
        String label,
        List<Integer> sizes,
        List<Start> starts,
        GivenBounds bounds,
        List<Case> cases) {}
