package dev.conjugo.internal.audit;

import dev.conjugo.api.Direction;
import dev.conjugo.api.InitialStep;
import dev.conjugo.api.Kind;
import dev.conjugo.api.Line;
import dev.conjugo.api.Preconditioner;
import dev.conjugo.api.RestartRule;
import dev.conjugo.internal.core.solve.Rehearsal;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** What a part says in each of many fixed situations, as numbers, so that two parts can be compared. */
final class Answers {
    private Answers() {}

    /** Whether parts of this kind answer to a step. */
    static boolean existFor(Kind kind) {
        return Set.of(Kind.DIRECTION, Kind.RESTART, Kind.INITIAL_STEP, Kind.PRECONDITIONER)
                .contains(kind);
    }

    /** Lazily, so that a comparison can stop at the first difference. */
    static Stream<double[]> of(Subject subject, List<List<Situation>> walks) {
        return walks.stream().flatMap(walk -> walk.stream().map(answerer(subject)));
    }

    /** A fresh instance, for one walk. */
    static Function<Situation, double[]> answerer(Subject subject) {
        Object instance = subject.create(Object.class);
        return switch (subject.part().kind()) {
            case DIRECTION -> at -> at.rehearse().next((Direction) instance);
            case RESTART ->
                at -> new double[] {
                    ((RestartRule) instance).restart(at.rehearse().step(), proposal(at)) ? 1 : 0
                };
            case INITIAL_STEP ->
                at -> new double[] {((InitialStep) instance).next(at.rehearse().step(), nextLine(at))};
            case PRECONDITIONER -> at -> preconditioned((Preconditioner) instance, at);
            default ->
                throw new IllegalArgumentException("a " + subject.part().kind().key() + " sees no step");
        };
    }

    /** Any direction will do that is usually downhill, and that rescales as g does. */
    private static double[] nextDirection(Situation at) {
        return Numbers.sum(-1, at.g(), Numbers.dot(at.g(), at.g()) / Numbers.dot(at.gp(), at.gp()), at.d());
    }

    private static Proposed proposal(Situation at) {
        double[] direction = nextDirection(at);
        return new Proposed(Numbers.dot(at.g(), direction), Numbers.norm(direction), 1 + (at.k() - 1) % 100);
    }

    /** Along −g, with a minimiser near the last α. */
    private static Line nextLine(Situation at) {
        double square = Numbers.dot(at.g(), at.g());
        double reach = at.alpha() * Math.sqrt(Numbers.norm(at.gp()) / Numbers.norm(at.g()));
        return new TestLine(
                "a convex line",
                a -> at.f() - square * reach * (a / reach - Math.hypot(1, 2 * a / reach) + 1),
                a -> -square * (1 - 4 * a / reach / Math.hypot(1, 2 * a / reach)),
                Math.sqrt(square));
    }

    private static double[] preconditioned(Preconditioner preconditioner, Situation at) {
        Rehearsal rehearsal = at.rehearse();
        preconditioner.update(rehearsal.step(), rehearsal.vectors());
        double[] v = at.g().clone();
        preconditioner.apply(v);
        return v;
    }
}
