package dev.conjugo.internal.plugins.sif;

import dev.conjugo.api.Problem;
import dev.conjugo.api.Sizes;
import dev.conjugo.api.SplitObjective;
import dev.conjugo.internal.plugins.sif.card.Card;
import dev.conjugo.internal.plugins.sif.card.Deck;
import dev.conjugo.internal.plugins.sif.card.Warnings;
import dev.conjugo.internal.plugins.sif.data.Model;
import dev.conjugo.internal.plugins.sif.data.SizeLimits;
import dev.conjugo.internal.plugins.sif.program.CompiledProblem;
import dev.conjugo.internal.plugins.sif.program.ProblemCompiler;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One file at one size. Immutable. */
record SifProblem(Path source, CompiledProblem program, SifBounds bounds, List<String> notes, List<String> warnings)
        implements Problem {
    private static final Logger LOG = LoggerFactory.getLogger(SifProblem.class);

    static SifProblem of(Path file, Deck deck, Map<String, Double> overrides, long maxCards) {
        return of(file, deck, overrides, maxCards, Selection.ALL);
    }

    static SifProblem of(Path file, Deck deck, Map<String, Double> overrides, long maxCards, Selection selection) {
        Warnings warnings = new Warnings();
        Model model = Model.read(deck.data(), overrides, new SizeLimits(maxCards), warnings);
        selection.require(model);
        SifBounds bounds = new SifBounds(model);
        CompiledProblem program = ProblemCompiler.compile(model, deck);
        findTextBeyondFields(deck, warnings);
        warnings.messages().forEach(warning -> LOG.warn("{}:{}", file, warning));
        List<String> notes = new ArrayList<>(new SettableParameters(deck).describe(overrides));
        if (program.fixedCount() > 0) {
            notes.add(program.fixedCount()
                    + " of its variables are fixed. They keep their values, and their gradient is 0.");
        }
        deck.comments().stream()
                .map(card -> card.text().substring(1).strip())
                .filter(comment -> comment.startsWith("classification "))
                .findFirst()
                .ifPresent(comment -> notes.add("Its " + comment.replaceFirst(" +", " is ") + "."));
        return new SifProblem(file, program, bounds, List.copyOf(notes), warnings.messages());
    }

    private static void findTextBeyondFields(Deck deck, Warnings warnings) {
        for (Card card : deck.data()) {
            checkField(card, 4, warnings);
            checkField(card, 6, warnings);
        }
        Stream.concat(deck.elements().stream(), deck.groups().stream())
                .filter(card -> card.code().matches("[AIEFG]\\+?"))
                .forEach(card -> checkField(card, 7, warnings));
    }

    private static void checkField(Card card, int field, Warnings warnings) {
        if (!card.isIndicator()) {
            card.overflow(field).ifPresent(cause -> warnings.add(Warnings.Kind.TEXT_BEYOND_FIELD, card, cause));
        }
    }

    @Override
    public Sizes sizes() {
        return Sizes.exactly(program.n());
    }

    @Override
    public boolean hasTrustedGradient() {
        return true;
    }

    @Override
    public double[] start(int n) {
        return program.start();
    }

    @Override
    public double[] lowerBounds(int n) {
        return bounds.lower();
    }

    @Override
    public double[] upperBounds(int n) {
        return bounds.upper();
    }

    @Override
    public void adjustStart(double[] x) {
        program.setFixedVariables(x);
    }

    @Override
    public SplitObjective objective(int n) {
        return program.objective();
    }

    @Override
    public Optional<String> name() {
        return Optional.of(String.valueOf(source.getFileName()).replaceFirst("(?i)(?<=.)\\.sif$", ""));
    }

    @Override
    public Optional<Path> file() {
        return Optional.of(source);
    }
}
