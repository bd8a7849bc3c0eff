package dev.conjugo.internal.core.plugin;

import dev.conjugo.api.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.slf4j.LoggerFactory;

/** Asks a problem for its measures and pictures. It keeps those that are valid, notes what was wrong, and never throws. */
public final class ProblemOutputs {
    /** The form of a name, which becomes a heading or part of a file's name. */
    public static final String NAME = "[a-z][a-z0-9_]{0,63}";

    private static final Pattern NAME_PATTERN = Pattern.compile(NAME);

    /** The columns of {@code results.csv}, and what {@code solve --json} adds to them. */
    private static final Set<String> FIELDS = Set.of(
            "run_id",
            "method",
            "problem",
            "parameters",
            "n",
            "start",
            "status",
            "iterations",
            "f_evals",
            "g_evals",
            "restarts",
            "f",
            "gnorm",
            "seconds",
            "message",
            "pipeline",
            "x",
            "unknowns",
            "on_bound");

    private static final byte[] PNG_SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1a, '\n'};

    private final Problem problem;
    private final List<String> faults = new ArrayList<>();

    public ProblemOutputs(Problem problem) {
        this.problem = problem;
    }

    public static boolean isMeasureName(String name) {
        return NAME_PATTERN.matcher(name).matches() && !FIELDS.contains(name);
    }

    /** The problem gets a copy of x, here and for pictures, so it cannot spoil the result. */
    public Map<String, Double> measures(double[] x) {
        Map<String, Double> measures =
                ask("measures", () -> problem.measures(x.clone()), Double.class::isInstance, "is not a Double");
        for (String name : List.copyOf(measures.keySet())) {
            if (FIELDS.contains(name)) {
                measures.remove(name);
                faults.add("in measures, '" + name + "' is the name of one of the results' own fields");
            }
        }
        return measures;
    }

    public Map<String, byte[]> solutionPictures(double[] x) {
        return pictures("solutionPictures", () -> problem.solutionPictures(x.clone()));
    }

    public Map<String, byte[]> problemPictures(int n) {
        return pictures("problemPictures", () -> problem.problemPictures(n));
    }

    /** Clauses that say what has been left out so far, and why. */
    public List<String> faults() {
        return List.copyOf(faults);
    }

    /** Those faults as sentences for a user. */
    public String describeFaults(InstalledPart culprit) {
        return "Some measures or pictures of the " + culprit + " are left out: " + String.join("; ", faults)
                + ". Tell its author.";
    }

    private Map<String, byte[]> pictures(String method, Supplier<Map<String, byte[]>> call) {
        int length = PNG_SIGNATURE.length;
        return ask(
                method,
                call,
                value -> value instanceof byte[] file
                        && file.length > length
                        && Arrays.equals(file, 0, length, PNG_SIGNATURE, 0, length),
                "is not a PNG file");
    }

    private <T> Map<String, T> ask(
            String method, Supplier<Map<String, T>> call, Predicate<Object> isValid, String otherwise) {
        Map<String, T> valid = new LinkedHashMap<>();
        try {
            Map<String, T> given = call.get();
            if (given == null) {
                faults.add(method + " returned null");
                return valid;
            }
            inFixedOrder(given).forEach((name, value) -> {
                if (name == null || !NAME_PATTERN.matcher(name).matches()) {
                    faults.add(
                            "in " + method + ", '" + name
                                    + "' is not a name of up to 64 lower-case letters, digits and underscores that begins with a letter");
                } else if (!isValid.test(value)) {
                    faults.add("in " + method + ", '" + name + "' " + otherwise);
                } else {
                    valid.put(name, value);
                }
            });
        } catch (Throwable thrown) { // Plugins may throw anything, and the run is already made.
            faults.add(method + " threw " + thrown);
            LoggerFactory.getLogger(ProblemOutputs.class).debug("It threw here", thrown);
        }
        return valid;
    }

    /** The maps of {@link Map#of} are shuffled anew in each process, which would reorder the columns. */
    private static <T> Map<String, T> inFixedOrder(Map<String, T> given) {
        return given.getClass() == Map.of().getClass() ? new TreeMap<>(given) : given;
    }
}
