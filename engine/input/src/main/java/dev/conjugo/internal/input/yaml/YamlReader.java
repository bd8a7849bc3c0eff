package dev.conjugo.internal.input.yaml;

import dev.conjugo.internal.input.InputException;
import dev.conjugo.internal.input.Place;
import dev.conjugo.internal.input.TextFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.ReaderException;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;

/** Turns YAML into {@link Node}s. It only composes, so no tag constructs anything. */
public final class YamlReader {
    private static final int MOST_BYTES = 4 << 20;
    private static final int MOST_NODES = 250_000;

    /** What Conjugo writes spells out every default, and so may be far larger than what it was given. */
    private static final int ALLOWANCE_OF_WRITTEN = 64;

    private static final int DEEPEST = 30;
    private static final int MOST_ALIASES = 1000;

    private final Place origin;
    private final boolean tracksLines;
    private final int mostNodes;
    private int nodes;

    private YamlReader(Place origin, boolean tracksLines) {
        this(origin, tracksLines, 1);
    }

    private YamlReader(Place origin, boolean tracksLines, int allowance) {
        mostNodes = allowance * MOST_NODES;
        this.origin = origin;
        this.tracksLines = tracksLines;
    }

    public static Node read(Path file) {
        return read(file, 1);
    }

    /** A result folder's study. */
    public static Node readWritten(Path file) {
        return read(file, ALLOWANCE_OF_WRITTEN);
    }

    private static Node read(Path file, int allowance) {
        Path folder = file.toAbsolutePath().getParent();
        Place origin = new Place(file.toString(), 0, folder == null ? file : folder);
        try (InputStream in = Files.newInputStream(file)) {
            return read(in, origin, allowance);
        } catch (IOException failure) {
            throw origin.error("cannot be read: " + InputException.explain(failure));
        }
    }

    public static Node read(InputStream in, Place origin) throws IOException {
        return read(in, origin, 1);
    }

    private static Node read(InputStream in, Place origin, int allowance) throws IOException {
        byte[] bytes = in.readNBytes(allowance * MOST_BYTES + 1);
        if (bytes.length > allowance * MOST_BYTES) {
            throw origin.error("is larger than the limit of " + ((allowance * MOST_BYTES) >> 20) + " MB");
        }
        return new YamlReader(origin, true, allowance).parse(TextFiles.decode(bytes, origin));
    }

    public static Node readText(String text, Place origin) {
        return new YamlReader(origin, true).parse(text);
    }

    /** A value from the command line: YAML if it opens a map or a list, and otherwise text as it stands. */
    public static Node readArgument(String text, Place origin) {
        boolean structured = text.strip().startsWith("{") || text.strip().startsWith("[");
        return structured ? new YamlReader(origin, false).parse(text) : new Node.Scalar(origin, text);
    }

    private Node parse(String text) {
        try {
            LoaderOptions options = new LoaderOptions();
            options.setCodePointLimit(ALLOWANCE_OF_WRITTEN * MOST_BYTES);
            options.setNestingDepthLimit(DEEPEST);
            options.setMaxAliasesForCollections(MOST_ALIASES);
            return onlyDocument(new Composer(countingParser(text, options), new Resolver(), options));
        } catch (MarkedYAMLException malformed) {
            throw placeOf(malformed.getProblemMark()).error(explain(malformed));
        } catch (ReaderException unprintable) {
            throw origin.error(String.format(
                    Locale.ROOT, "is not text: it holds the character U+%04X", unprintable.getCodePoint()));
        } catch (YAMLException refused) {
            throw origin.error("is beyond a limit: " + refused.getMessage());
        } catch (LinkageError outdated) {
            throw new IllegalStateException(
                    "Conjugo needs SnakeYAML 2.0 or newer, and an older one is on the class path. Declare a newer"
                            + " org.yaml:snakeyaml in your build",
                    outdated);
        }
    }

    /** A line of --- before or after the content begins an empty document, which does no harm. */
    private Node onlyDocument(Composer documents) {
        Node only = null;
        while (documents.checkNode()) {
            Node document = convert(documents.getNode(), 0);
            if (document instanceof Node.Scalar scalar && scalar.text().isEmpty()) {
                continue;
            }
            if (only != null) {
                throw document.error("a second document begins here, after a line of ---. Remove that line");
            }
            only = document;
        }
        if (only == null) {
            throw origin.error("is empty");
        }
        return only;
    }

    /** Counts values before they are built, as a file of the largest size could hold enough to fill the heap. */
    private ParserImpl countingParser(String text, LoaderOptions options) {
        return new ParserImpl(new StreamReader(text), options) {
            private int values;

            @Override
            public Event getEvent() {
                Event event = super.getEvent();
                if (event instanceof NodeEvent && ++values > mostNodes) {
                    throw placeOf(event.getStartMark())
                            .error("the file has more than the limit of " + mostNodes
                                    + " values. A long start can come from a file");
                }
                return event;
            }
        };
    }

    private String explain(MarkedYAMLException malformed) {
        String problem = String.valueOf(malformed.getProblem());
        if (problem.contains("(TAB)")) {
            return "a tab is not allowed here. Indent with spaces";
        }
        Mark began = malformed.getContextMark();
        boolean hasContext = tracksLines && began != null && malformed.getContext() != null;
        return "malformed YAML: " + problem
                + (hasContext ? " (" + malformed.getContext() + " from line " + (began.getLine() + 1) + ")" : "");
    }

    private Node convert(org.yaml.snakeyaml.nodes.Node node, int depth) {
        Place place = placeOf(node.getStartMark());
        // Aliases can nest and multiply far beyond what the text shows.
        if (depth > DEEPEST || ++nodes > mostNodes) {
            throw place.error("aliases expand beyond " + DEEPEST + " levels or " + mostNodes + " values");
        }
        if (node instanceof ScalarNode scalar) {
            return new Node.Scalar(place, scalar.getValue(), !scalar.isPlain());
        }
        if (node instanceof SequenceNode sequence) {
            return new Node.Sequence(
                    place,
                    sequence.getValue().stream()
                            .map(item -> convert(item, depth + 1))
                            .toList());
        }
        return convertMapping((MappingNode) node, place, depth);
    }

    private Node convertMapping(MappingNode mapping, Place place, int depth) {
        Map<String, Node.Entry> entries = new LinkedHashMap<>();
        List<Node> merged = new ArrayList<>();
        for (NodeTuple tuple : mapping.getValue()) {
            Node key = convert(tuple.getKeyNode(), depth + 1);
            Node value = convert(tuple.getValueNode(), depth + 1);
            String name = key.text("a key");
            if (tuple.getKeyNode().getTag().equals(Tag.MERGE)) {
                merged.addAll(value.list());
                continue;
            }
            if (value instanceof Node.Scalar scalar && scalar.text().isEmpty()) {
                refuseSplitEntry(key, name);
            }
            Node.Entry first = entries.put(name, new Node.Entry(new Node.Scalar(key.place(), name), value));
            if (first != null) {
                throw key.error("the key '" + name + "' is given twice, first at "
                        + first.key().place());
            }
        }
        for (Node source : merged) {
            source.mapping("what '<<' merges")
                    .entries()
                    .forEach(entry -> entries.putIfAbsent(entry.key().text(), entry));
        }
        return new Node.Mapping(place, List.copyOf(entries.values()));
    }

    /** Within braces, YAML reads both {@code {a:1}} and the tail of {@code {a: 0,1}} as a key without a value. */
    private static void refuseSplitEntry(Node key, String name) {
        if (name.contains(":")) {
            throw key.error("'" + name + "' needs a space after the colon");
        }
        if (Character.isDigit(name.charAt(0))) {
            throw key.error("a comma cuts off '" + name + "'. Write decimals with a point, and lists in [brackets]");
        }
    }

    private Place placeOf(@Nullable Mark mark) {
        return mark == null || !tracksLines ? origin : origin.atLine(mark.getLine() + 1);
    }
}
