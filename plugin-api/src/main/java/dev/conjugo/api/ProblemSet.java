package dev.conjugo.api;

import java.util.List;

/**
 * The problems that one entry under a study's {@code problems} selects, such as all the files of a folder. A single
 * {@link Problem} is a set of one.
 */
@FunctionalInterface
public interface ProblemSet {
    /**
     * Returns at least one problem, in the same order on every machine. If there are several, each needs its own
     * {@linkplain Problem#name name}.
     */
    List<Problem> problems();
}
