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
 * A declared setting of a part: its name, type, default and valid range. Immutable, so each modifier returns a copy.
 * It is required unless it has a {@linkplain #byDefault default} or is {@linkplain #optional optional}.
 *
 * @param <T> the type of its value
 */
public final class Parameter<T> {
    private static final Set<String> RESERVED = Set.of("name", "label", "sizes", "starts", "grid");

    /** How a value is written. Later versions may add types. */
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
        /** See {@link Parameter#data}. */
        DATA(Data.class);

        private final Class<?> javaType;

        Type(Class<?> javaType) {
            this.javaType = javaType;
        }
    }

    /**
     * The value of a {@linkplain Parameter#data data} parameter: either a file or the columns that a study lists. Immutable.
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

    /** A finite number. */
    public static Parameter<Double> real(String name, String meaning) {
        return new Parameter<>(name, meaning, Type.REAL);
    }

    /** A whole number, which a user may also write as 1e3. */
    public static Parameter<Integer> integer(String name, String meaning) {
        return new Parameter<>(name, meaning, Type.INTEGER);
    }

    /** True or false, which a user may also write as yes, no, on or off. */
    public static Parameter<Boolean> flag(String name, String meaning) {
        return new Parameter<>(name, meaning, Type.FLAG);
    }

    /** One of a few words, which arrives in lower case. */
    public static Parameter<String> choice(String name, String meaning, String... choices) {
        return new Parameter<>(name, meaning, Type.CHOICE, choices);
    }

    /** Text that is not blank, which arrives as written but for the spaces around it. */
    public static Parameter<String> text(String name, String meaning) {
        return new Parameter<>(name, meaning, Type.TEXT);
    }

    /** A file or folder, which arrives resolved against the study file's folder. Its content is part of each run's identity,
     * and it is copied to result folders and clusters, where the part is given the copy's path. */
    public static Parameter<Path> path(String name, String meaning) {
        return new Parameter<>(name, meaning, Type.PATH);
    }

    /** As {@link #path(String, String)}, but where nothing is there, the lookup is given the text as it was written. */
    public static Parameter<Path> path(String name, String meaning, Function<String, Optional<Path>> lookup) {
        return new Parameter<>(path(name, meaning), Interval.ALL, null, true, lookup);
    }

    /** Texts in a row. A single text counts as a list of one. */
    public static Parameter<List<String>> list(String name, String meaning) {
        return new Parameter<>(name, meaning, Type.LIST);
    }

    /** Texts under names of the user's choosing, in the order written. */
    public static Parameter<Map<String, String>> table(String name, String meaning) {
        return new Parameter<>(name, meaning, Type.TABLE);
    }

    /** A file of rows and columns, which is treated as a {@linkplain #path(String, String) path} is, or the columns themselves. */
    public static Parameter<Data> data(String name, String meaning) {
        return new Parameter<>(name, meaning, Type.DATA);
    }

    /** Gives it this value where a user gives none. */
    public Parameter<T> byDefault(T value) {
        return new Parameter<>(this, interval, requireNonNull(value), false);
    }

    /** Lets it be absent. Read it with {@link Arguments#find}. */
    public Parameter<T> optional() {
        return new Parameter<>(this, interval, null, false);
    }

    /** Requires value &gt; bound. Like the other bounds, it is for numbers only. */
    public Parameter<T> above(double bound) {
        return bounded(interval.from(bound, false));
    }

    /** Requires value ≥ bound. */
    public Parameter<T> atLeast(double bound) {
        return bounded(interval.from(bound, true));
    }

    /** Requires value &lt; bound. */
    public Parameter<T> below(double bound) {
        return bounded(interval.to(bound, false));
    }

    /** Requires value ≤ bound. */
    public Parameter<T> atMost(double bound) {
        return bounded(interval.to(bound, true));
    }

    private Parameter<T> bounded(Interval narrower) {
        if (type != Type.REAL && type != Type.INTEGER) {
            throw new IllegalArgumentException("'" + name + "' is no number, so it has no bounds");
        }
        return new Parameter<>(this, narrower, defaultValue, required);
    }

    /** The error for a factory to throw. The reason follows the name, as in "must exceed delta". */
    public ArgumentException refuse(String reason) {
        return new ArgumentException(name, "", reason);
    }

    /** As {@link #refuse}, for one entry of a {@linkplain #table table}, or one column of {@linkplain #data data}. */
    public ArgumentException refuseEntry(String key, String reason) {
        return new ArgumentException(name, key, reason);
    }

    /** Its key in a study file, in lower case. */
    public String name() {
        return name;
    }

    /** A phrase for readers, as in "the weight of g·s". */
    public String meaning() {
        return meaning;
    }

    /** Which factory made it. */
    public Type type() {
        return type;
    }

    /** Empty unless the type is {@link Type#CHOICE}. */
    public List<String> choices() {
        return choices;
    }

    /** The valid values for readers, as in "0 &lt; sigma &lt; 1". Empty if any value of the type will do. */
    public String range() {
        return type == Type.CHOICE ? "one of " + String.join(", ", choices) : interval.describe(name);
    }

    /** Empty if there is none. {@link #allows} tells whether the bound itself is valid. */
    public OptionalDouble lowerBound() {
        return Double.isFinite(interval.low()) ? OptionalDouble.of(interval.low()) : OptionalDouble.empty();
    }

    /** As {@link #lowerBound}. */
    public OptionalDouble upperBound() {
        return Double.isFinite(interval.high()) ? OptionalDouble.of(interval.high()) : OptionalDouble.empty();
    }

    /** Whether a number is finite and within the bounds. */
    public boolean allows(double value) {
        return interval.contains(value);
    }

    /** Empty if it is required or optional. */
    public Optional<T> defaultValue() {
        return Optional.ofNullable(defaultValue);
    }

    /** What a path means when it is written in this folder. */
    public Path resolve(Path folder, String text) {
        Path there = folder.resolve(text);
        return (Files.exists(there) ? there : lookup.apply(text).orElse(there))
                .toAbsolutePath()
                .normalize();
    }

    /** Whether a user must give a value. */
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
