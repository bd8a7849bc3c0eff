package dev.conjugo.internal.study.plan;

import java.util.Map;

/** A problem that says more about a solution than its value. Both methods are called once for each run that has a point. */
public interface SolutionDescriber {
    /** Further columns of {@code results.csv}, by names of lower-case letters, digits and underscores. */
    Map<String, Double> measures(double[] x);

    /** The content of PNG files, by names of the same form. */
    Map<String, byte[]> pictures(double[] x);
}
