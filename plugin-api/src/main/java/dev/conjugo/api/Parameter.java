package dev.conjugo.api;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The declaration of one setting of a {@link Part}: its name, type, default and valid range. Conjugo validates the
 * user's value against it, and shows it in {@code conjugo describe}.
 *
 * <pre>{@code
 * static final Parameter<Double> SIGMA =
 *         Parameter.real("sigma", "the curvature constant").byDefault(0.1).above(0).below(1);
 * }</pre>
 *
 * <p>Pass it to {@link Part.Builder#parameters}, and read its value with {@link Arguments#get}. A parameter is required
 * unless it has a {@linkplain #byDefault default} or is {@linkplain #optional optional}. Instances are immutable, so
 * each modifier returns a copy.
 *
 * <p>A parameter's name follows the rules for a {@linkplain Part#of part's name}. It cannot be {@code name},
 * {@code label}, {@code sizes}, {@code starts} or {@code grid}, since study files use those keys.
 *
 * @param <T> the type of its value
 */
public final class Parameter<T> {
    private static final Set<String> RESERVED = Set.of("name", "label", "sizes", "starts", "grid");

    /** The form in which a user writes a value. Later versions may add types. */
    public enum Type {
        /** See {@link Parameter#real}. */
        REAL(Double.class),
        /** See {@link Parameter#integer}. */
        INTEGER(Integer.class),
        /** See {@link Parameter#flag}. */
        FLAG(Boolean.class),
        /** See {@link Parameter#choice}. */
        CHOICE(String.class),
        /** See {@link Parameter#text}. */
        TEXT(String.class),
        /** See {@link Parameter#path(String, String)}. */
        PATH(Path.class),
        /** See {@link Parameter#list}. */
        LIST(List.class),
        /** See {@link Parameter#table}. */
        TABLE(Map.class),
        /**
         * See {@link Parameter#data}.
         *
         * @since 0.2
         */
        DATA(Data.class);

        private final Class<?> javaType;

        Type(Class<?> javaType) {
            this.javaType = javaType;
        }
    }

    /**
     * The value of a {@linkplain Parameter#data data} parameter: either a file, or the columns that a study lists.
     * Instances are immutable.
     *
     * @since 0.2
     */
    public static final class Data {
        private final @Nullable Path file;
        private final Map<String, List<?>> columns;

        private Data(@Nullable Path file, Map<?, ?> columns) {
            this.file = file;
            Map<String, List<?>> copy = new LinkedHashMap<>();
            columns.forEach((heading, cells) ->
                    copy.put(String.valueOf(heading), ((List<?>) cells).stream().toList()));
            this.columns = Collections.unmodifiableMap(copy);
        }

        /** Returns the file, which the part reads itself. It is empty if the user listed the columns instead. */
        public Optional<Path> file() {
            return Optional.ofNullable(file);
        }

        /**
         * Returns the listed columns by heading, in the order written. A cell is a {@link Number} if it reads as a finite one,
         * and otherwise a {@link String}. The columns may differ in length. The map is empty if the user named a file.
         */
        public Map<String, List<?>> columns() {
            return columns;
        }
    }

    private final String name;
    private final String meaning;
    private final Type type;
    private final List<String> choices;
    private final Interval interval;
    private final @Nullable T defaultValue;
    private final boolean required;
    private final Function<String, Optional<Path>> lookup;

    private Parameter(String name, String meaning, Type type, String... choices) {
        this.name = Part.checked(name);
        if (RESERVED.contains(this.name)) {
            throw new IllegalArgumentException("no parameter may be called '" + name + "': study files use that key");
        }
        this.meaning = requireNonNull(meaning);
        this.type = type;
        this.choices = Stream.of(choices).map(Part::checked).toList();
        interval = Interval.ALL;
        defaultValue = null;
        required = true;
        lookup = text -> Optional.empty();
    }

    private Parameter(Parameter<T> base, Interval interval, @Nullable T defaultValue, boolean required) {
        this(base, interval, defaultValue, required, base.lookup);
    }

    private Parameter(
            Parameter<T> base,
            Interval interval,
            @Nullable T defaultValue,
            boolean required,
            Function<String, Optional<Path>> lookup) {
        this.lookup = lookup;
        name = base.name;
        meaning = base.meaning;
        type = base.type;
        choices = base.choices;
        this.interval = interval;
        this.defaultValue = defaultValue;
        this.required = required;
    }

    /** Declares a finite number. */
    public static Parameter<Double> real(String name, String meaning) {
        return new Parameter<>(name, meaning, Type.REAL);
    }

    /** Declares a whole number, which a user may also write in the form 1e3. */
    public static Parameter<Integer> integer(String name, String meaning) {
        return new Parameter<>(name, meaning, Type.INTEGER);
    }

    /** Declares a value that is true or false, which a user may also write as yes, no, on or off. */
    public static Parameter<Boolean> flag(String name, String meaning) {
        return new Parameter<>(name, meaning, Type.FLAG);
    }

    /** Declares one of the given words. The part receives it in lower case. */
    public static Parameter<String> choice(String name, String meaning, String... choices) {
        return new Parameter<>(name, meaning, Type.CHOICE, choices);
    }

    /** Declares text that is not blank. The part receives it without the spaces around it. */
    public static Parameter<String> text(String name, String meaning) {
        return new Parameter<>(name, meaning, Type.TEXT);
    }

    /**
     * Declares a file or folder. The part receives the path resolved against the study file's folder.
     *
     * <p>The content is part of each run's identity, so a study repeats its runs when the content changes. Conjugo
     * copies it into result folders and to other machines, and the part then receives the path of the copy.
     */
    public static Parameter<Path> path(String name, String meaning) {
        return new Parameter<>(name, meaning, Type.PATH);
    }

    /**
     * Declares a {@linkplain #path(String, String) path} that can also be found elsewhere, such as in a standard
     * folder.
     *
     * @param lookup gets the text as the user wrote it, if no file or folder exists at that path
     */
    public static Parameter<Path> path(String name, String meaning, Function<String, Optional<Path>> lookup) {
        return new Parameter<>(path(name, meaning), Interval.ALL, null, true, lookup);
    }

    /** Declares a list of strings. A single string counts as a list of one. */
    public static Parameter<List<String>> list(String name, String meaning) {
        return new Parameter<>(name, meaning, Type.LIST);
    }

    /** Declares a map from keys that the user chooses to strings. It keeps the order in which they were written. */
    public static Parameter<Map<String, String>> table(String name, String meaning) {
        return new Parameter<>(name, meaning, Type.TABLE);
    }

    /**
     * Declares tabular data. A user either names a file, or lists the columns, as in <code>{t: [1, 2], y: [0.9,
     * 2.1]}</code>. A file is treated as a {@linkplain #path(String, String) path} is. To {@link Part#create}, pass a
     * {@link Path}, or a {@link Map} from each heading to the {@link List} of its cells.
     *
     * @since 0.2
     */
    public static Parameter<Data> data(String name, String meaning) {
        return new Parameter<>(name, meaning, Type.DATA);
    }

    /** Returns a copy that takes this value when the user gives none. */
    public Parameter<T> byDefault(T value) {
        return new Parameter<>(this, interval, requireNonNull(value), false);
    }

    /** Returns a copy that has no default, and that the user may leave out. Read it with {@link Arguments#find}. */
    public Parameter<T> optional() {
        return new Parameter<>(this, interval, null, false);
    }

    /**
     * Returns a copy that requires value &gt; bound. Like the other three bounds, it throws
     * {@link IllegalArgumentException} if the parameter is not a number.
     */
    public Parameter<T> above(double bound) {
        return bounded(interval.from(bound, false));
    }

    /** Returns a copy that requires value ≥ bound. */
    public Parameter<T> atLeast(double bound) {
        return bounded(interval.from(bound, true));
    }

    /** Returns a copy that requires value &lt; bound. */
    public Parameter<T> below(double bound) {
        return bounded(interval.to(bound, false));
    }

    /** Returns a copy that requires value ≤ bound. */
    public Parameter<T> atMost(double bound) {
        return bounded(interval.to(bound, true));
    }

    private Parameter<T> bounded(Interval narrower) {
        if (type != Type.REAL && type != Type.INTEGER) {
            throw new IllegalArgumentException("'" + name + "' is not a number, so it has no bounds");
        }
        return new Parameter<>(this, narrower, defaultValue, required);
    }

    /**
     * Returns an exception for a factory to throw when it cannot accept this parameter's value.
     *
     * @param reason the rest of a sentence that begins with the parameter's name, such as "must exceed delta"
     */
    public ArgumentException refuse(String reason) {
        return new ArgumentException(name, "", reason);
    }

    /**
     * Returns an exception as {@link #refuse} does, for one entry of a {@linkplain #table table} or one column of
     * {@linkplain #data data}.
     */
    public ArgumentException refuseEntry(String key, String reason) {
        return new ArgumentException(name, key, reason);
    }

    /** Returns its key in a study file, in lower case. */
    public String name() {
        return name;
    }

    /** Returns the phrase that explains it to users, such as "the weight of g·s". */
    public String meaning() {
        return meaning;
    }

    /** Returns the form of its value, which tells which static method declared it. */
    public Type type() {
        return type;
    }

    /** Returns the valid words of a {@link Type#CHOICE}, and an empty list for any other type. */
    public List<String> choices() {
        return choices;
    }

    /** Describes the valid values, as in "0 &lt; sigma &lt; 1". It returns "" if every value of the type is valid. */
    public String range() {
        return type == Type.CHOICE ? "one of " + String.join(", ", choices) : interval.describe(name);
    }

    /** Returns the lower bound, if there is one. {@link #allows} tells whether the bound itself is valid. */
    public OptionalDouble lowerBound() {
        return Double.isFinite(interval.low()) ? OptionalDouble.of(interval.low()) : OptionalDouble.empty();
    }

    /** Returns the upper bound, if there is one. {@link #allows} tells whether the bound itself is valid. */
    public OptionalDouble upperBound() {
        return Double.isFinite(interval.high()) ? OptionalDouble.of(interval.high()) : OptionalDouble.empty();
    }

    /** Returns whether a number is finite and within the bounds. */
    public boolean allows(double value) {
        return interval.contains(value);
    }

    /** Returns the default, which is empty if the parameter is required or optional. */
    public Optional<T> defaultValue() {
        return Optional.ofNullable(defaultValue);
    }

    /**
     * Returns the absolute path that the text means when it is written in a file of the given folder. If nothing exists
     * there, the parameter's lookup is tried.
     */
    public Path resolve(Path folder, String text) {
        Path there = folder.resolve(text);
        return (Files.exists(there) ? there : lookup.apply(text).orElse(there))
                .toAbsolutePath()
                .normalize();
    }

    /** Returns whether the user must give a value. */
    public boolean isRequired() {
        return required;
    }

    @SuppressWarnings("unchecked") // The static factories tie T to the type.
    T check(Object given) {
        Object value = converted(given);
        if (!type.javaType.isInstance(value)) {
            throw refuse("must be a " + type.javaType.getSimpleName() + ", not " + given);
        }
        if (value instanceof Number number && !interval.contains(number.doubleValue())) {
            throw refuse("must " + (range().isEmpty() ? "be finite" : "satisfy " + range()) + ", but is " + given);
        }
        if (type == Type.CHOICE && !choices.contains(value)) {
            throw refuse("must be " + range() + ", but is '" + given + "'");
        }
        return (T) value;
    }

    private Object converted(Object given) {
        if (type == Type.REAL && given instanceof Number number) {
            return number.doubleValue();
        }
        if (type != Type.DATA || given instanceof Data) {
            return given;
        }
        if (given instanceof Path file) {
            return new Data(file, Map.of());
        }
        if (given instanceof Map<?, ?> columns && columns.values().stream().allMatch(List.class::isInstance)) {
            return new Data(null, columns);
        }
        throw refuse("must be a Path, or a Map from headings to Lists, not " + given);
    }
}
