package dev.conjugo.api;

/**
 * The role of a {@link Part}, which follows from the interface that it implements. Two parts may have the same name if
 * their kinds differ. Later versions may add kinds.
 */
public enum Kind {
    /** A {@link BetaFormula}, {@link DirectionRule} or {@link VectorDirection}. */
    DIRECTION("direction", Direction.class),
    /** A {@link Preconditioner}. */
    PRECONDITIONER("preconditioner", Preconditioner.class),
    /** An {@link InitialStep}. */
    INITIAL_STEP("initial-step", InitialStep.class),
    /** A {@link LineSearch}. */
    LINE_SEARCH("line-search", LineSearch.class),
    /** A {@link RestartRule}. */
    RESTART("restart", RestartRule.class),
    /** A {@link Problem} or {@link ProblemSet}. */
    PROBLEM("problem", ProblemSet.class),
    /** A {@link Solver}. */
    SOLVER("solver", Solver.class),
    /** A {@link Report}. */
    REPORT("report", Report.class),
    /** An {@link Executor}. */
    EXECUTOR("executor", Executor.class);

    private final String key;
    private final Class<?> type;

    Kind(String key, Class<?> type) {
        this.key = key;
        this.type = type;
    }

    /** Returns the kind's name in study files and on the command line, such as {@code line-search}. */
    public String key() {
        return key;
    }

    static Kind of(Class<?> type) {
        for (Kind kind : values()) {
            if (kind.type.isAssignableFrom(type)) {
                return kind;
            }
        }
        throw new IllegalArgumentException(type.getName() + " is not a kind of part");
    }
}
