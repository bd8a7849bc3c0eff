package dev.conjugo.api;

import java.util.List;

/** What one entry under {@code problems} stands for: usually a single {@link Problem}, but perhaps a folder of them. */
@FunctionalInterface
public interface ProblemSet {
    /** At least one, in the same order on every machine. Each needs its own {@link Problem#name} if there are several. */
    List<Problem> problems();
}
