package dev.conjugo.api;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A named factory with its documentation and parameters: the one declaration from which validation and help come.
 * Immutable.
 *
 * @param <T> what it makes, such as {@link BetaFormula} or {@link LineSearch}
 */
public final class Part<T> {
    private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}+*._-]*");

    private final Kind kind;
    private final String name;
    private final String summary;
    private final String formula;
    private final String citation;
    private final List<String> aliases;
    private final List<String> notes;
    private final List<String> suites;
    private final List<Parameter<?>> parameters;
    private final Predicate<String> shorthand;
    private final boolean isFallback;
    private final Function<Arguments, ? extends T> factory;
    private final BiFunction<Kind, String, Optional<Part<?>>> otherParts;

    private Part(Builder<T> builder, Function<Arguments, ? extends T> factory) {
        kind = builder.kind;
        name = builder.name;
        summary = builder.summary;
        formula = builder.formula;
        citation = builder.citation;
        aliases = List.copyOf(builder.aliases);
        notes = List.copyOf(builder.notes);
        suites = List.copyOf(builder.suites);
        parameters = List.copyOf(builder.parameters.values());
        shorthand = builder.shorthand;
        isFallback = builder.isFallback;
        this.factory = factory;
        otherParts = (anyKind, anyName) -> Optional.empty();
    }

    private Part(Part<T> base, BiFunction<Kind, String, Optional<Part<?>>> otherParts) {
        kind = base.kind;
        name = base.name;
        summary = base.summary;
        formula = base.formula;
        citation = base.citation;
        aliases = base.aliases;
        notes = base.notes;
        suites = base.suites;
        parameters = base.parameters;
        shorthand = base.shorthand;
        isFallback = base.isFallback;
        factory = base.factory;
        this.otherParts = otherParts;
    }

    /**
     * Begins a declaration.
     *
     * @param type the interface that the part implements, which decides its {@link Kind}
     * @param name letters, digits and {@code + * . _ -}; letter case is ignored
     * @param summary one line
     */
    public static <T> Builder<T> of(Class<T> type, String name, String summary) {
        return new Builder<>(Kind.of(type), checked(name), summary);
    }

    static String checked(String name) {
        if (!NAME.matcher(name).matches()) {
            throw new IllegalArgumentException("'" + name + "' is no valid name: use letters, digits and + * . _ -");
        }
        return name.toLowerCase(Locale.ROOT);
    }

    /** What it is for, as decided by the type that it makes. */
    public Kind kind() {
        return kind;
    }

    /** In lower case. */
    public String name() {
        return name;
    }

    /** One line, for lists. */
    public String summary() {
        return summary;
    }

    /** Empty if none was given. */
    public String formula() {
        return formula;
    }

    /** Empty if none was given. */
    public String citation() {
        return citation;
    }

    /** Its other names, in lower case. */
    public List<String> aliases() {
        return aliases;
    }

    /** Remarks for readers, in the order given. */
    public List<String> notes() {
        return notes;
    }

    /** The suites that a problem belongs to, in lower case. */
    public List<String> suites() {
        return suites;
    }

    /** In the order declared. */
    public List<Parameter<?>> parameters() {
        return parameters;
    }

    /** See {@link Builder#shorthand}. */
    public boolean isShorthand(String text) {
        return shorthand.test(text);
    }

    /** See {@link Builder#fallback}. */
    public boolean isFallback() {
        return isFallback;
    }

    /**
     * Makes an instance for one run.
     *
     * @param values by parameter name; a parameter left out takes its default
     * @throws ArgumentException if a value is unknown, missing, out of range, or refused by the factory
     */
    public T create(Map<String, ?> values) {
        return requireNonNull(
                factory.apply(new Arguments(parameters, values, otherParts)), "the factory returned null");
    }

    /** A copy whose factory gets these parts from {@link Arguments#findPart}. The engine calls this, and so may a test. */
    public Part<T> withInstalledParts(BiFunction<Kind, String, Optional<Part<?>>> installed) {
        return new Part<>(this, requireNonNull(installed));
    }

    /** Collects a declaration, which {@link #stateless} or {@link #factory} ends. */
    public static final class Builder<T> {
        private final Kind kind;
        private final String name;
        private final String summary;
        private final List<String> aliases = new ArrayList<>();
        private final List<String> notes = new ArrayList<>();
        private final List<String> suites = new ArrayList<>();
        private final Map<String, Parameter<?>> parameters = new LinkedHashMap<>();
        private String formula = "";
        private String citation = "";
        private Predicate<String> shorthand = text -> false;
        private boolean isFallback;

        private Builder(Kind kind, String name, String summary) {
            this.kind = kind;
            this.name = name;
            this.summary = requireNonNull(summary);
        }

        /** The definition, for readers. It is shown and never evaluated. */
        public Builder<T> formula(String formula) {
            this.formula = requireNonNull(formula);
            return this;
        }

        /** The source, as in "Dai, Yuan 1999: Title", with "; " between several. The letters and digits before any colon are
         * its key in the jar's {@code META-INF/conjugo/references.bib}. */
        public Builder<T> citation(String citation) {
            this.citation = requireNonNull(citation);
            return this;
        }

        /** Adds other names that mean the same part. */
        public Builder<T> aliases(String... names) {
            Stream.of(names).map(Part::checked).forEach(aliases::add);
            return this;
        }

        /** Adds a remark, such as how a misprint in the paper was read. */
        public Builder<T> note(String note) {
            notes.add(requireNonNull(note));
            return this;
        }

        /** Adds a problem to a named suite. */
        public Builder<T> suite(String suite) {
            suites.add(checked(suite));
            return this;
        }

        /** Adds parameters. One that bears the part's own name lets a study write {@code {part: value}}. */
        public Builder<T> parameters(Parameter<?>... declared) {
            for (Parameter<?> parameter : declared) {
                if (parameters.put(parameter.name(), parameter) != null) {
                    throw new IllegalArgumentException(name + " declares '" + parameter.name() + "' twice");
                }
                parameter.defaultValue().ifPresent(parameter::check);
            }
            return this;
        }

        /**
         * Lets a user leave out the part's name. Text that is no installed name, and passes this test, becomes the value
         * of the parameter that bears the part's name. The test should not pass what may be a misspelt name.
         */
        public Builder<T> shorthand(Predicate<String> test) {
            shorthand = requireNonNull(test);
            return this;
        }

        /**
         * Makes it give way to any other plugin's part or suite of the same name, whichever is loaded first. This is for a
         * part that a new version of a plugin adds, so that studies which already use that name keep their meaning.
         */
        public Builder<T> fallback() {
            isFallback = true;
            return this;
        }

        /** Ends with one instance that all runs and threads share, so it must keep no state. */
        public Part<T> stateless(T instance) {
            return factory(arguments -> instance);
        }

        /**
         * Ends with a factory, called for each run and once beforehand to validate a study. It refuses a combination of
         * values by throwing {@link Parameter#refuse}. It may be called from several threads at once.
         */
        public Part<T> factory(Function<Arguments, ? extends T> factory) {
            return new Part<>(this, factory);
        }
    }
}
