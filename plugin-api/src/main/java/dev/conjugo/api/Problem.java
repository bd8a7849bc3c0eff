package dev.conjugo.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * A test problem: an objective with its valid sizes and its standard start. Only three methods are required. This
 * problem minimises Σ(xᵢ − 1)² from the origin:
 *
 * <pre>{@code
 * final class Bowl implements Problem {
 *     public Sizes sizes() {
 *         return Sizes.atLeast(1);
 *     }
 *
 *     public double[] start(int n) {
 *         return new double[n];
 *     }
 *
 *     public Objective objective(int n) {
 *         return (x, gradient) -> {
 *             double f = 0;
 *             for (int i = 0; i < n; i++) {
 *                 f += (x[i] - 1) * (x[i] - 1);
 *                 gradient[i] = 2 * (x[i] - 1);
 *             }
 *             return f;
 *         };
 *     }
 * }
 * }</pre>
 *
 * <p>Runs on several threads share one instance, so it must be thread-safe. Each run asks for its own start and
 * objective.
 */
public interface Problem extends ProblemSet {
    /** Returns the numbers of variables for which it is defined. The other methods are given only such an n. */
    Sizes sizes();

    /**
     * Returns the n to use when the user gives none, which must be one of its {@link #sizes}. If this is empty, as by
     * default, Conjugo rounds 1000 down to a valid size.
     *
     * @since 0.2
     */
    default OptionalInt defaultSize() {
        return OptionalInt.empty();
    }

    /**
     * Rejects a size that {@link #sizes} allows but the part's arguments rule out, by throwing the exception from
     * {@link Parameter#refuse}. By default it accepts every size.
     */
    default void checkSize(int n) {}

    /** Returns the standard starting point, with n entries. */
    double[] start(int n);

    /**
     * Returns the objective for one run. Each run calls its objective from one thread, so a new instance may keep
     * scratch arrays.
     */
    Objective objective(int n);

    /**
     * Returns an objective that may divide its work among the run's threads. The engine calls this form, which by
     * default calls {@link #objective(int)}.
     */
    default Objective objective(int n, Workers workers) {
        return objective(n);
    }

    /** Returns the least value of f within the problem's bounds, if it is known. */
    default OptionalDouble minimum(int n) {
        return OptionalDouble.empty();
    }

    /**
     * Returns the names of the n variables in order, or by default an empty list. With names, a solution is printed and
     * saved by name, and a user can give a start by name. The names must differ from each other. None may be empty,
     * contain a control character, or begin or end with a blank.
     *
     * @since 0.2
     */
    default List<String> variableNames(int n) {
        return List.of();
    }

    /**
     * Returns the lower bounds on the variables: n entries, or a shorter pattern that is repeated. An entry of −∞ means
     * no bound, and the default, an empty array, means none at all. A variable whose two bounds are equal is fixed. The
     * engine moves the start within the bounds, and never calls the objective outside them.
     *
     * @since 0.2
     */
    default double[] lowerBounds(int n) {
        return new double[0];
    }

    /**
     * Returns the upper bounds on the variables, in the same form as {@link #lowerBounds}. An entry of ∞ means no
     * bound.
     *
     * @since 0.2
     */
    default double[] upperBounds(int n) {
        return new double[0];
    }

    /**
     * Returns whether the gradient is known to be correct, as it is under automatic differentiation. If so, the message
     * of a failed run never suggests that the gradient is wrong. The default is false.
     *
     * @since 0.2
     */
    default boolean hasTrustedGradient() {
        return false;
    }

    /**
     * Returns a positive tolerance on ‖g‖∞ at which a point is good enough, if the problem's units determine one.
     * {@code conjugo solve} then uses it as the default of {@code --gradient}, which saves the time and memory that
     * {@code auto} spends on checking for a minimum. Studies ignore it.
     *
     * @since 0.2
     */
    default OptionalDouble gradientTolerance() {
        return OptionalDouble.empty();
    }

    /** Returns its name in results, if that differs from the part's name, as when one part reads many files. */
    default Optional<String> name() {
        return Optional.empty();
    }

    /**
     * Returns the file that it was read from, if any. This matters for a {@link ProblemSet} that reads a folder. If
     * every problem of the set names its file, a change to one file repeats only the runs of that problem. The folder's
     * remaining files are then tracked and copied only if they total at most 16 MB.
     */
    default Optional<Path> file() {
        return Optional.empty();
    }

    /** Returns remarks for {@code conjugo describe} that depend on the part's arguments. */
    default List<String> notes() {
        return List.of();
    }

    /**
     * Changes a start that the user gave, in place, so that it suits the problem. For example, it may reset variables
     * that are fixed. By default it does nothing.
     */
    default void adjustStart(double[] x) {}

    /**
     * Returns further measures of the quality of a run's final point, such as its distance from a known solution. Each
     * entry becomes a column of the results. The columns are in the map's order, or sorted by name if the map comes
     * from {@link Map#of}. A value may be NaN or infinite.
     *
     * <p>A name has up to 64 lower-case ASCII letters, digits and underscores, and begins with a letter. It must differ
     * from the standard fields of a result, such as {@code f} and {@code x}.
     *
     * <p>The engine calls this after the run, and does not count its time. An exception or a bad name causes a warning,
     * and the run keeps its status.
     *
     * @since 0.2
     */
    default Map<String, Double> measures(double[] x) {
        return Map.of();
    }

    /**
     * Returns pictures of a run's final point, such as a restored image, as the bytes of PNG files by name. The rules
     * of {@link #measures} apply, except that a picture may have the name of a standard field.
     * {@code conjugo solve --save} writes the first picture.
     *
     * @since 0.2
     */
    default Map<String, byte[]> solutionPictures(double[] x) {
        return Map.of();
    }

    /**
     * Returns pictures that are the same for every method, such as a noisy image, in the same form as
     * {@link #solutionPictures}.
     *
     * @since 0.2
     */
    default Map<String, byte[]> problemPictures(int n) {
        return Map.of();
    }

    @Override
    default List<Problem> problems() {
        return List.of(this);
    }
}
