package dev.conjugo.internal.cli;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.util.Map;
import java.util.TreeMap;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Lists a command's options under headings, which each option chooses by its {@code order}. Picocli's own groups would
 * also change how options are parsed, and {@link CompletionCommand} could not replace their members.
 */
final class OptionHeadings {
    static final int OWN = 1;
    static final int PROBLEM = 2;
    static final int METHOD = 3;
    static final int STOP = 4;
    static final int LIMITS = 5;
    static final int OUTPUT = 6;
    static final int RESULTS = 7;
    static final int PARALLEL = 8;

    /** For the options that set no order: those that all commands inherit. */
    private static final int SHARED = 9;

    private static final Map<Integer, String> HEADINGS = Map.of(
            OWN, "Options:",
            PROBLEM, "The problem:",
            METHOD, "The method (a PART is a name, a formula, or a map such as '{name: dl, t: 0.5}'):",
            STOP, "When the problem counts as solved (the run ends at the first test that it meets):",
            LIMITS, "Limits (setting any of them replaces the default, a cost of 200,000 + 100n):",
            OUTPUT, "Output:",
            RESULTS, "The result folder:",
            PARALLEL, "Running in parallel:",
            SHARED, "Options of every command:");

    private OptionHeadings() {}

    static String render(Help help) {
        return help.commandSpec().options().stream()
                .collect(groupingBy(OptionHeadings::headingOf, TreeMap::new, toList()))
                .entrySet()
                .stream()
                .map(group -> help.createHeading("%n%s%n", HEADINGS.get(group.getKey()))
                        + help.optionListExcludingGroups(group.getValue()))
                .collect(joining());
    }

    private static int headingOf(OptionSpec option) {
        return HEADINGS.containsKey(option.order()) ? option.order() : SHARED;
    }
}
