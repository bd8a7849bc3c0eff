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
 * A named component that a plugin offers, such as a β formula, a line search or a problem. It holds a factory for the
 * component, its parameters and its documentation. Conjugo validates studies and writes its help from this one
 * declaration. Instances are immutable.
 *
 * <pre>{@code
 * Parameter<Double> t = Parameter.real("t", "the weight of g·s").byDefault(0.1).atLeast(0);
 * Part<BetaFormula> part = Part.of(BetaFormula.class, "my-dl", "The β of Dai and Liao")
 *         .formula("(dot(g, y) - t*dot(g, s))/dot(d, y)")
 *         .parameters(t)
 *         .factory(arguments -> {
 *             double weight = arguments.get(t);
 *             return step -> (step.dot(G, Y) - weight * step.dot(G, S)) / step.dot(D, Y);
 *         });
 * }</pre>
 *
 * <p>Once a {@link PartProvider} returns this part, a study can write {@code my-dl} or <code>{name: my-dl, t:
 * 0.5}</code>.
 *
 * @param <T> the interface of the component, such as {@link BetaFormula} or {@link LineSearch}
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
     * Begins the declaration of a part.
     *
     * @param type the interface that the part implements, which decides its {@link Kind}
     * @param name a letter or digit, followed by any letters, digits and {@code + * . _ -}. Letter case is ignored
     * @param summary one line that describes the part in lists
     * @throws IllegalArgumentException if the name is not valid, or the type belongs to no kind
     */
    public static <T> Builder<T> of(Class<T> type, String name, String summary) {
        return new Builder<>(Kind.of(type), checked(name), summary);
    }

    static String checked(String name) {
        if (!NAME.matcher(name).matches()) {
            throw new IllegalArgumentException("'" + name + "' is not a valid name: use letters, digits and + * . _ -");
        }
        return name.toLowerCase(Locale.ROOT);
    }

    /** Returns its role, which follows from the type that was passed to {@link #of}. */
    public Kind kind() {
        return kind;
    }

    /** Returns its main name, in lower case. */
    public String name() {
        return name;
    }

    /** Returns the line that describes it in lists. */
    public String summary() {
        return summary;
    }

    /** Returns its {@linkplain Builder#formula definition} for readers, or "" if it has none. */
    public String formula() {
        return formula;
    }

    /** Returns its {@linkplain Builder#citation source}, or "" if it has none. */
    public String citation() {
        return citation;
    }

    /** Returns its other names, in lower case. */
    public List<String> aliases() {
        return aliases;
    }

    /** Returns its remarks for readers, in the order in which they were added. */
    public List<String> notes() {
        return notes;
    }

    /** Returns the names of the {@linkplain Builder#suite suites} that a problem belongs to, in lower case. */
    public List<String> suites() {
        return suites;
    }

    /** Returns its parameters, in the order in which they were declared. */
    public List<Parameter<?>> parameters() {
        return parameters;
    }

    /** Returns whether the text passes the part's {@linkplain Builder#shorthand shorthand test}. */
    public boolean isShorthand(String text) {
        return shorthand.test(text);
    }

    /**
     * Returns whether it was declared with {@link Builder#fallback}.
     *
     * @since 0.2
     */
    public boolean isFallback() {
        return isFallback;
    }

    /**
     * Checks the values, and calls the factory to make an instance for one run.
     *
     * @param values the values by parameter name. A parameter that is left out takes its default
     * @throws ArgumentException if a name is unknown, or a value is missing, out of range or refused by the factory
     */
    public T create(Map<String, ?> values) {
        return requireNonNull(
                factory.apply(new Arguments(parameters, values, otherParts)), "the factory returned null");
    }

    /**
     * Returns a copy whose factory finds other parts through the given function. The engine calls this for every part.
     * A plugin needs it only to test a factory that calls {@link Arguments#findPart}, which otherwise finds nothing.
     *
     * @param installed returns the part with a given kind and name, if there is one
     * @since 0.2
     */
    public Part<T> withInstalledParts(BiFunction<Kind, String, Optional<Part<?>>> installed) {
        return new Part<>(this, requireNonNull(installed));
    }

    /**
     * Collects the declaration of a part. Get one from {@link Part#of}, and finish it with {@link #stateless} or
     * {@link #factory}. It is not thread-safe.
     *
     * @param <T> the interface of the component
     */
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

        /** Sets the definition that readers see. Conjugo shows it, and never evaluates it. */
        public Builder<T> formula(String formula) {
            this.formula = requireNonNull(formula);
            return this;
        }

        /**
         * Sets the source, as in "Dai, Yuan 1999: Title". Separate several sources with "; ". Reports look for each
         * one's BibTeX entry in the jar's {@code META-INF/conjugo/references.bib}. The key is the letters and digits
         * before any colon, here {@code DaiYuan1999}.
         */
        public Builder<T> citation(String citation) {
            this.citation = requireNonNull(citation);
            return this;
        }

        /** Adds other names that mean the same part. */
        public Builder<T> aliases(String... names) {
            Stream.of(names).map(Part::checked).forEach(aliases::add);
            return this;
        }

        /** Adds a remark for readers, such as how a misprint in the paper was interpreted. */
        public Builder<T> note(String note) {
            notes.add(requireNonNull(note));
            return this;
        }

        /** Adds a problem to a suite, which is a named set of problems that a study can select together. */
        public Builder<T> suite(String suite) {
            suites.add(checked(suite));
            return this;
        }

        /**
         * Adds parameters. If one has the same name as the part, a study can give its value as <code>{part:
         * value}</code>.
         *
         * @throws IllegalArgumentException if a name is declared twice, or a default is outside its range
         */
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
         * Lets a user write a value in place of the part's name, as with a typed formula. If some text is not the name
         * of an installed part and passes this test, it becomes the value of the parameter that has this part's name.
         * The test should reject text that could be a misspelt name.
         */
        public Builder<T> shorthand(Predicate<String> test) {
            shorthand = requireNonNull(test);
            return this;
        }

        /**
         * Gives the part the lowest priority for its name. If another plugin has a part or suite of the same name, that
         * one is used, whichever plugin is loaded first. Use this for a part that a new version of your plugin adds, so
         * that studies which already use the name keep their meaning.
         *
         * @since 0.2
         */
        public Builder<T> fallback() {
            isFallback = true;
            return this;
        }

        /** Finishes the declaration with one instance that all runs and threads share. It must keep no state. */
        public Part<T> stateless(T instance) {
            return factory(arguments -> instance);
        }

        /**
         * Finishes the declaration with a factory. Conjugo calls it for each run, and beforehand to validate a study,
         * so it should be cheap. Several threads may call it at once. To reject a combination of values, it throws the
         * exception from {@link Parameter#refuse}.
         */
        public Part<T> factory(Function<Arguments, ? extends T> factory) {
            return new Part<>(this, factory);
        }
    }
}
