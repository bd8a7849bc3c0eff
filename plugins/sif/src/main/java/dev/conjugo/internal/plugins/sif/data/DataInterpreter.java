package dev.conjugo.internal.plugins.sif.data;

import dev.conjugo.internal.plugins.sif.card.Card;
import dev.conjugo.internal.plugins.sif.card.SifException;
import dev.conjugo.internal.plugins.sif.card.Warnings;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.DoubleSupplier;

/** Turns the data part's cards into actions, nests them in their loops, and runs them. */
final class DataInterpreter {
    private static final int MAX_DEPTH = 10;

    private record Action(int line, Runnable effect) {}

    /** A loop whose end has not been reached yet. */
    private static final class Loop {
        final Card card;
        final List<Action> body = new ArrayList<>();
        DoubleSupplier increment = () -> 1;

        Loop(Card card) {
            this.card = card;
        }
    }

    private final Parameters parameters;
    private final SizeLimits limits;
    private final Sections sections;
    private final Deque<Loop> open = new ArrayDeque<>();

    DataInterpreter(Model model, Parameters parameters, SizeLimits limits, Warnings warnings) {
        this.parameters = parameters;
        this.limits = limits;
        sections = new Sections(model, parameters, warnings);
    }

    void run(List<Card> cards) {
        for (Card card : cards) {
            limits.line = card.line();
            if (card.isIndicator()) {
                requireClosed();
                sections.begin(card);
            } else {
                take(card);
            }
        }
        requireClosed();
    }

    private void take(Card card) {
        switch (card.code()) {
            case "DO" -> {
                open.push(new Loop(card));
                if (open.size() > MAX_DEPTH) {
                    throw card.error("loops nest deeper than the limit of " + MAX_DEPTH);
                }
            }
            case "DI" ->
                open.stream()
                                .filter(loop -> loop.card.field(2).equals(card.field(2)))
                                .findFirst()
                                .orElseThrow(() -> card.error("no loop over '" + card.field(2) + "' is open"))
                                .increment =
                        parameters.integer(card, 3);
            // The collection's files are careless about the name on this card, and about closing a loop twice.
            case "OD" -> close(Math.min(1, open.size()));
            case "ND" -> close(open.size());
            default -> add(card, Parameters.assigns(card) ? parameters.assignment(card) : sections.effect(card));
        }
    }

    private void add(Card card, Runnable effect) {
        if (open.isEmpty()) {
            limits.line = card.line();
            effect.run();
        } else {
            open.element().body.add(new Action(card.line(), effect));
        }
    }

    private void close(int count) {
        for (int closed = 0; closed < count; closed++) {
            Loop loop = open.pop();
            Parameters.Cell index = parameters.integer(loop.card, 2);
            DoubleSupplier first = parameters.integer(loop.card, 3);
            DoubleSupplier last = parameters.integer(loop.card, 5);
            Action[] body = loop.body.toArray(Action[]::new);
            add(
                    loop.card,
                    () -> repeat(
                            index,
                            (long) first.getAsDouble(),
                            (long) last.getAsDouble(),
                            (long) loop.increment.getAsDouble(),
                            body));
        }
    }

    private void repeat(Parameters.Cell index, long first, long last, long increment, Action[] body) {
        if (increment == 0) {
            throw SifException.at(limits.line, "the loop's increment is 0");
        }
        long passes = Math.max(0, Math.floorDiv(last - first, increment) + 1);
        limits.countCards(passes * (body.length + 1));
        for (long pass = 0; pass < passes; pass++) {
            index.set((double) (first + pass * increment));
            for (Action action : body) {
                limits.line = action.line();
                action.effect().run();
            }
        }
    }

    private void requireClosed() {
        if (!open.isEmpty()) {
            throw open.element().card.error("this loop has no OD or ND card within its section");
        }
    }
}
