package dev.conjugo.internal.plugins.sif;

import static java.util.stream.Collectors.joining;

import dev.conjugo.api.Problem;
import dev.conjugo.internal.plugins.sif.card.Card;
import dev.conjugo.internal.plugins.sif.card.Deck;
import dev.conjugo.internal.plugins.sif.card.SifException;
import dev.conjugo.internal.plugins.sif.data.SizeLimits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Reads a file or a folder with a user's parameters, and says what is wrong in the user's terms. */
final class SifReader {
    private static final Logger LOG = LoggerFactory.getLogger(SifReader.class);

    private final Map<String, String> parameters;
    private final Set<String> unused;
    private final Set<String> offered = new TreeSet<>();

    SifReader(Map<String, String> parameters) {
        this.parameters = parameters;
        unused = new LinkedHashSet<>(parameters.keySet());
    }

    static boolean isSif(String name) {
        return name.toLowerCase(Locale.ROOT).endsWith(".sif");
    }

    static List<Path> filesAt(Path path) {
        if (Files.isRegularFile(path)) {
            return List.of(path);
        }
        if (!Files.isDirectory(path)) {
            throw SifParts.SIF.refuse(
                    path + " is not a file or folder. A bare name is looked up under " + MastsifFolder.VARIABLE
                            + ", which is " + MastsifFolder.folder().orElse("not set"));
        }
        try (Stream<Path> files = Files.list(path)) {
            return files.filter(file -> isSif(file.toString())
                            && !String.valueOf(file.getFileName()).startsWith(".")
                            && Files.isRegularFile(file))
                    .sorted()
                    .toList();
        } catch (IOException failure) {
            throw SifParts.SIF.refuse(path + " cannot be read: " + failure);
        }
    }

    Problem readFile(Path file) {
        try {
            Deck deck = deck(file);
            Map<String, Double> overrides = overrides(deck);
            requireAllUsed(file);
            return SifProblem.of(file, deck, overrides, SizeLimits.MAX_CARDS);
        } catch (SifException refused) {
            throw SifParts.SIF.refuse(refused.describe(file));
        }
    }

    /** A parameter applies to the files that have it. */
    List<Problem> readFolder(Path folder, List<Path> files, Selection selection) {
        List<Problem> problems = new ArrayList<>();
        Map<SifException.Reason, Integer> passedOver = new EnumMap<>(SifException.Reason.class);
        for (Path file : files) {
            try {
                Deck deck = deck(file);
                problems.add(SifProblem.of(file, deck, overrides(deck), SizeLimits.MAX_CARDS, selection));
            } catch (SifException refused) {
                passedOver.merge(refused.reason(), 1, Integer::sum);
                if (refused.reason() == SifException.Reason.MALFORMED) {
                    LOG.warn("{}", refused.describe(file));
                } else {
                    LOG.debug("{}", refused.describe(file));
                }
            }
        }
        String others = "passed over " + (files.size() - problems.size()) + " of its " + files.size() + " SIF files"
                + passedOver.entrySet().stream()
                        .map(count -> count.getValue() + " " + describe(count.getKey()))
                        .collect(joining(", ", " (", ")"));
        String advice = passedOver.containsKey(SifException.Reason.BOUNDS)
                ? ". 'select: bounded' or 'select: all' takes those with bounds"
                : "";
        if (problems.isEmpty()) {
            throw SifParts.SIF.refuse(folder
                    + (files.isEmpty()
                            ? " holds no file that ends in .SIF"
                            : " yields no problem: " + others + advice));
        }
        requireAllUsed(folder);
        if (!passedOver.isEmpty()) {
            LOG.warn("{}: {}. --verbose names them{}", folder, others, advice);
        }
        return List.copyOf(problems);
    }

    private static String describe(SifException.Reason reason) {
        return reason == SifException.Reason.MALFORMED
                ? "unreadable"
                : "with " + reason.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    private static Deck deck(Path file) {
        try {
            return Deck.read(file);
        } catch (IOException failure) {
            throw SifException.at(0, "cannot be read: " + failure);
        }
    }

    private Map<String, Double> overrides(Deck deck) {
        SettableParameters settable = new SettableParameters(deck);
        offered.addAll(settable.names());
        Map<String, Double> overrides = new HashMap<>();
        parameters.forEach((key, text) -> settable.find(key).ifPresent(name -> {
            unused.remove(key);
            double value = Card.parse(text.replace("_", ""))
                    .orElseThrow(() -> SifParts.PARAMETERS.refuseEntry(key, "must be a number, not '" + text + "'"));
            if (settable.isWhole(name) && value != (int) value) {
                throw SifParts.PARAMETERS.refuseEntry(
                        key, "must be a whole number of at most " + Integer.MAX_VALUE + ", not " + text);
            }
            if (overrides.put(name, value) != null) {
                throw SifParts.PARAMETERS.refuseEntry(key, "is given twice");
            }
        }));
        return overrides;
    }

    private void requireAllUsed(Path path) {
        unused.stream().findFirst().ifPresent(key -> {
            throw SifParts.PARAMETERS.refuseEntry(
                    key,
                    "is on no $-PARAMETER line of " + path.getFileName() + ". "
                            + (offered.isEmpty() ? "It has none" : "Valid: " + String.join(", ", offered)));
        });
    }
}
