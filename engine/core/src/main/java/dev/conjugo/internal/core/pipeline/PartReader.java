package dev.conjugo.internal.core.pipeline;

import dev.conjugo.api.ArgumentException;
import dev.conjugo.api.Kind;
import dev.conjugo.api.Part;
import dev.conjugo.internal.core.plugin.InstalledPart;
import dev.conjugo.internal.core.plugin.Registry;
import dev.conjugo.internal.input.InputException;
import dev.conjugo.internal.input.Names;
import dev.conjugo.internal.input.yaml.Node;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Reads a part: a name, a map with {@code name} and parameters, or {@code {part: value}}. The last form sets the part's
 * main parameter, which is the one that has the part's own name.
 */
public final class PartReader {

    private static final String NAME = "name";

    private final Registry registry;

    public PartReader(Registry registry) {
        this.registry = registry;
    }

    public ConfiguredPart read(Kind kind, Node node) {
        Node.Mapping map = asMap(kind, node);
        return read(identify(kind, map, List.of()), map, List.of());
    }

    /**
     * Reads a part's arguments, and has its factory check them.
     *
     * @param otherKeys keys beside the parameters, which the caller reads
     */
    public ConfiguredPart read(InstalledPart installed, Node.Mapping given, Collection<String> otherKeys) {
        Part<?> part = installed.part();

        Set<String> keys = new LinkedHashSet<>();
        part.parameters().forEach(parameter -> keys.add(parameter.name()));
        keys.addAll(otherKeys);
        given.without(List.of(NAME))
                .allowing(keys, describe(part) + (keys.isEmpty() ? ", which has no parameters" : ""));
        try {
            return ConfiguredPart.among(registry, installed, ArgumentReader.read(part, given));
        } catch (ArgumentException refused) {
            throw locate(refused, part, given);
        }
    }

    /** Turns a part's refusal of an argument into an error at the line of that argument. */
    public static InputException locate(ArgumentException refused, Part<?> part, Node.Mapping given) {
        Node value = given.find(refused.parameter()).orElse(given);
        if (value instanceof Node.Mapping table) {
            value = table.find(refused.entry()).orElse(value);
        }
        // After the parameter's name comes either a place, as in "at column 3" or "a.sif:7:", or a verb.
        boolean namesPlace = String.valueOf(refused.getMessage()).matches("(?s)\\S+ (at |.*?:\\d+: ).*");
        String subject = refused.parameter().equals(part.name())
                ? (namesPlace ? "in the " : "the ") + part.kind().key() + "'s "
                : "in " + describe(part) + ", ";
        return value.error(subject + refused.getMessage());
    }

    /** Rewrites any form of a part as a map, to which keys can be added. */
    public Node.Mapping asMap(Kind kind, Node node) {
        Node.Mapping map =
                node instanceof Node.Mapping given ? given : new Node.Mapping(node.place(), List.of()).with(NAME, node);
        Optional<Node> name = map.find(NAME);
        Node.Mapping asWritten = name.flatMap(given -> asShorthand(kind, given))
                .map(main -> map.without(List.of(NAME)).with(main.key().text(), main.value()))
                .orElse(map);
        return name.filter(given -> kind == Kind.PROBLEM)
                .flatMap(given -> byPrintedName(given, asWritten))
                .map(realName -> map.with(NAME, realName))
                .orElse(asWritten);
    }

    /** Finds a problem by its name as a paper prints it. Empty if the text is already valid, as a name or a formula is. */
    private Optional<Node> byPrintedName(Node name, Node.Mapping asWritten) {
        String text = Names.fold(name.text("the problem")).replaceFirst("^problem:", "");
        if (registry.find(Kind.PROBLEM, text).isPresent() || registry.suites().containsKey(text)) {
            return Optional.empty();
        }
        List<String> found = registry.namesMatching(Kind.PROBLEM, text);
        // A single word that a part accepts as shorthand, such as a file name, goes to that part even if it is invalid.
        if (found.isEmpty()
                || (asWritten.find(NAME).isEmpty() && (text.matches("[\\w.-]+") || isValidProblem(asWritten)))) {
            return Optional.empty();
        }
        if (found.size() > 1) {
            throw name.error("'" + name.text(NAME) + "' fits several problems. Write " + String.join(" or ", found));
        }
        return Optional.of(new Node.Scalar(name.place(), found.get(0)));
    }

    private boolean isValidProblem(Node.Mapping problem) {
        try {
            List<String> keys =
                    problem.entries().stream().map(entry -> entry.key().text()).toList();
            read(identify(Kind.PROBLEM, problem, keys), problem.without(List.of("start")), keys);
            return true;
        } catch (InputException refused) {
            return false;
        }
    }

    /** Reads text that is not a part's name as a main parameter: {@code part:value}, or a part's shorthand. */
    public Optional<Node.Entry> asShorthand(Kind kind, Node node) {
        String text = node.text("the " + kind.key());
        if (registry.find(kind, text).isPresent()) {
            return Optional.empty();
        }
        Optional<Part<?>> prefixed = withMainParameter(kind)
                .filter(part -> Names.fold(text).startsWith(part.name() + ":"))
                .findFirst();
        String value =
                prefixed.map(part -> text.substring(part.name().length() + 1)).orElse(text);
        return prefixed.or(() -> recognising(kind, text).stream().findFirst())
                .map(part -> new Node.Entry(
                        new Node.Scalar(node.place(), part.name()), new Node.Scalar(node.place(), value)));
    }

    /** The parts that would take this text as their main parameter. */
    public List<Part<?>> recognising(Kind kind, String text) {
        return withMainParameter(kind).filter(part -> part.isShorthand(text)).toList();
    }

    private Stream<Part<?>> withMainParameter(Kind kind) {
        return installedWithMainParameter(kind).map(InstalledPart::part);
    }

    /** Fallbacks come last, so that they take over no text or key that means another part. */
    private Stream<InstalledPart> installedWithMainParameter(Kind kind) {
        return registry.parts(kind).stream()
                .filter(installed -> hasMainParameter(installed.part()))
                .sorted(Comparator.comparing(installed -> installed.part().isFallback()));
    }

    /** Which part a map means. */
    public InstalledPart identify(Kind kind, Node.Mapping map, Collection<String> otherKeys) {
        return map.find(NAME)
                .map(name -> named(kind, name))
                .or(() -> byMainParameter(kind, map))
                .orElseThrow(() -> missingName(kind, map.without(otherKeys)));
    }

    /** The part whose main parameter is one of the map's keys. */
    public Optional<InstalledPart> byMainParameter(Kind kind, Node.Mapping map) {
        return installedWithMainParameter(kind)
                .filter(installed -> map.find(installed.part().name()).isPresent())
                .findFirst();
    }

    private InstalledPart named(Kind kind, Node node) {
        String written = node.text("the " + kind.key());
        String prefix = kind.key() + ":";
        String name = Names.fold(written).startsWith(prefix) ? written.substring(prefix.length()) : written;
        return registry.find(kind, name)
                .orElseThrow(() -> node.error(registry.unknown(kind.key(), name, registry.names(kind))));
    }

    private InputException missingName(Kind kind, Node.Mapping map) {
        String needsName = "a " + kind.key() + " needs a 'name'";
        if (map.entries().isEmpty()) {
            return map.error(needsName);
        }
        Node.Scalar key = map.entries().get(0).key();
        if (registry.find(kind, key.text()).isPresent()) {
            return key.error(needsName + ", as in {name: " + key.text() + ", …}");
        }
        List<String> valid = new ArrayList<>(List.of(NAME));
        withMainParameter(kind).forEach(part -> valid.add(part.name()));
        if (kind == Kind.PROBLEM) {
            valid.add("suite");
        }
        boolean isParameter = registry.parts(kind).stream()
                .flatMap(installed -> installed.part().parameters().stream())
                .anyMatch(parameter -> parameter.name().equals(Names.fold(key.text())));
        if (isParameter && kind != Kind.PROBLEM) {
            return key.error(
                    needsName + " beside its parameters, even within a preset, as in {name: …, " + key.text() + ": …}");
        }
        return key.error(needsName + ", and " + registry.unknown(kind.key(), key.text(), valid));
    }

    public static boolean hasMainParameter(Part<?> part) {
        return part.parameters().stream().anyMatch(parameter -> parameter.name().equals(part.name()));
    }

    private static String describe(Part<?> part) {
        return "the " + part.kind().key() + " '" + part.name() + "'";
    }
}
