package dev.conjugo.api;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Writes files, such as tables and plots, from the results of a study. Conjugo runs every installed report, and takes
 * the values of its parameters from the study's key {@code report}.
 */
@FunctionalInterface
public interface Report {
    /**
     * Rejects arguments that do not suit the study's methods, by throwing the exception from {@link Parameter#refuse}.
     * Conjugo calls this before any run starts. By default it does nothing.
     */
    default void check(List<Method> methods) {}

    /**
     * Writes the report into {@link Results#folder}. If it throws, Conjugo tells the user and runs the other reports.
     */
    void write(Results results) throws IOException;

    /** The results of a study, or of several that were merged. The engine implements it. */
    interface Results {

        /** Returns the result folder, into which a report writes its files. */
        Path folder();

        /** Returns the methods that the study compares, in its order. */
        List<Method> methods();

        /** Returns the parts that the study lists under {@code problems}, each once. */
        List<UsedPart> problems();

        /**
         * Returns the finished runs, in the study's order. After a merge or an interruption, some methods may have no
         * run on some problems.
         */
        List<RunRecord> runs();

        /**
         * Returns a key that is equal for all runs on one problem with the same arguments, whatever their size, start
         * or label.
         */
        String function(RunRecord run);

        /**
         * Returns the size p of the random perturbation of the run's start, or 0 if there was none. Each entry xᵢ was
         * moved by up to p·max(1, |xᵢ|).
         */
        double perturbation(RunRecord run);

        /** Returns what {@link RunRecord#start} would be without the {@linkplain #perturbation perturbation}. */
        String unperturbedStart(RunRecord run);

        /** Returns the CSV file that has a row for each iteration of the run, if the study kept one. */
        Optional<Path> trace(RunRecord run);

        /**
         * Returns the files of the run's {@link Problem#problemPictures}, by name and in the problem's order.
         *
         * @since 0.2
         */
        default Map<String, Path> problemPictures(RunRecord run) {
            return Map.of();
        }

        /**
         * Returns the files of the run's {@link Problem#solutionPictures}, by name and in the problem's order.
         *
         * @since 0.2
         */
        default Map<String, Path> solutionPictures(RunRecord run) {
            return Map.of();
        }

        /** Describes the study's stop rule for readers. */
        String stopRule();

        /** Returns whether the JIT compiler was warmed up before the runs were timed. If not, the times are rough. */
        boolean hasFairTimes();

        /**
         * Describes the computers and the software that made the runs, with one map for each combination. A fact that
         * was not recorded is absent from its map. The keys are:
         *
         * <ul>
         *   <li>{@code conjugo}, {@code java} and {@code plugin.ID} for versions, where ID is a plugin's id;
         *   <li>{@code processor}, {@code cores}, {@code memory} (in GiB) and {@code system} for the computer;
         *   <li>{@code threads} for the number of threads within a run.
         * </ul>
         *
         * @since 0.2
         */
        default List<Map<String, String>> machines() {
            return List.of();
        }

        /** Shows a line of text to the user, below the study's summary. */
        void print(String line);
    }

    /** One of the methods that a study compares. The engine implements it. */
    interface Method {
        /** Returns its name in results, which {@link RunRecord#method} also returns. */
        String label();

        /** Returns the label of the study's entry whose {@code grid} of values produced this method, if one did. */
        Optional<String> grid();

        /** Returns its value of each setting that the grid varies, in the order written. It is empty without a grid. */
        Map<String, String> gridValues();

        /** Describes all its stages on one line. */
        String pipeline();

        /** Returns its parts, in the order of the stages. */
        List<UsedPart> parts();
    }

    /** A part with the values that the study gave it. The engine implements it. */
    interface UsedPart {
        /** Returns its role: a stage of a method, a solver or a problem. */
        Kind kind();

        /** Returns its main name, even if the study used an alias. */
        String name();

        /** Returns the values of its parameters as text, with the defaults included. */
        Map<String, String> arguments();

        /** Returns its declaration, which is empty if its plugin is not installed. */
        Optional<Part<?>> declaration();

        /** Returns the jar that provides it, which is empty if its plugin is not installed. */
        Optional<Path> jar();
    }
}
