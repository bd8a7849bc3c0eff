package dev.conjugo.internal.audit;

import dev.conjugo.api.ArgumentException;
import dev.conjugo.api.Objective;
import dev.conjugo.api.Problem;
import dev.conjugo.api.ProblemSet;
import dev.conjugo.api.SplitObjective;
import dev.conjugo.internal.core.bounds.Bounds;
import dev.conjugo.internal.core.difference.GradientComparison;
import dev.conjugo.internal.core.plugin.ProblemOutputs;
import dev.conjugo.internal.core.plugin.VariableNames;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** The requirements for a problem, tested at its small sizes and at random points around its start. */
final class ProblemContract {
    /** Small sizes expose off-by-one errors at the ends of a loop. */
    private static final List<Integer> SIZES = List.of(1, 2, 3, 4, 5, 6, 7, 12, 30);

    private static final List<Double> RADII = List.of(0.02, 0.2, 1.0);
    private static final int MOST_DRAWS = 20;

    /** A point within the bounds, at which the value is finite. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Sample(Problem problem, double[] x, Bounds bounds) {
        GradientComparison compareGradient() {
            return GradientComparison.at(objective(), x, bounds);
        }

        Objective objective() {
            return problem.objective(x.length);
        }

        /** With the variable's name, if the problem gives it a valid one. */
        String describe(GradientComparison entry) {
            List<String> names = problem.variableNames(x.length);
            boolean isNamed = VariableNames.faultIn(names, x.length).isEmpty() && !names.isEmpty();
            return entry + (isNamed ? " (that variable is " + names.get(entry.index()) + ")" : "");
        }

        @Override
        public String toString() {
            return problem.name().map(name -> name + " with ").orElse("") + "n = " + x.length
                    + (x.length <= 7 ? ", x = " + Numbers.format(x) : ", near the start");
        }
    }

    static final String FINITE_START = "starts at a finite point with a finite value and gradient";

    private final Subject subject;
    private final Audit.Narrowing narrowing;

    ProblemContract(Subject subject) {
        this(subject, (own, n) -> Optional.of(own));
    }

    ProblemContract(Subject subject, Audit.Narrowing narrowing) {
        this.narrowing = narrowing;
        this.subject = subject;
    }

    List<Requirement> requirements() {
        return List.of(
                new Requirement("has no lower bound above its upper bound", this::hasValidBounds),
                new Requirement(FINITE_START, this::starts),
                new Requirement(
                        "fills in the whole gradient, leaves x alone, and gives the same numbers whether the value and the gradient are asked for together or apart",
                        this::evaluates),
                new Requirement("has a gradient that agrees with differences", this::hasTheRightGradient),
                new Requirement("stays above its minimum, if it states one", this::respectsItsMinimum),
                new Requirement("gives each variable a name of its own, or names none", this::namesItsVariables),
                new Requirement("gives valid measures and pictures, or none", this::measuresAndDraws));
    }

    List<Sample> standardStarts() {
        List<Sample> starts = new ArrayList<>();
        for (Problem problem : subject.create(ProblemSet.class).problems()) {
            int[] sizes = smallSizes(problem);
            ContractViolation.require(
                    sizes.length > 0,
                    () -> "It refuses every size tried, up to n = "
                            + problem.sizes().roundDown(SIZES.get(SIZES.size() - 1)) + ".");
            for (int n : sizes) {
                double[] start = problem.start(n);
                ContractViolation.require(
                        start.length == n, () -> "Its start has " + start.length + " entries for n = " + n + ".");
                narrowing
                        .of(boundsOf(problem, n), n)
                        .ifPresent(bounds -> starts.add(new Sample(problem, bounds.project(start.clone()), bounds)));
            }
        }
        return starts;
    }

    private static int[] smallSizes(Problem problem) {
        return SIZES.stream()
                .mapToInt(problem.sizes()::roundDown)
                .distinct()
                .filter(n -> accepts(problem, n))
                .toArray();
    }

    private static Bounds boundsOf(Problem problem, int n) {
        try {
            return Bounds.of(problem, n);
        } catch (IllegalArgumentException invalid) {
            throw new ContractViolation("For n = " + n + ", " + invalid.getMessage() + ".");
        }
    }

    private void hasValidBounds() {
        for (Problem problem : subject.create(ProblemSet.class).problems()) {
            Arrays.stream(smallSizes(problem)).forEach(n -> boundsOf(problem, n));
        }
    }

    /** Random points around each start. At the start itself, symmetry or zeros may hide a wrong term. */
    List<Sample> samples() {
        SplittableRandom random = new SplittableRandom(1);
        return standardStarts().stream()
                .flatMap(start -> RADII.stream()
                        .flatMap(radius -> Stream.generate(() -> near(start, radius, random))
                                .limit(MOST_DRAWS)
                                .filter(sample -> Double.isFinite(value(sample)))
                                .limit(1)))
                .toList();
    }

    private static boolean accepts(Problem problem, int n) {
        try {
            problem.checkSize(n);
            return true;
        } catch (ArgumentException refused) {
            return false;
        }
    }

    private static Sample near(Sample start, double radius, SplittableRandom random) {
        double[] x = IntStream.range(0, start.x().length)
                .mapToDouble(i -> near(
                        start.x()[i],
                        radius,
                        start.bounds().lower().get(i),
                        start.bounds().upper().get(i),
                        random))
                .toArray();
        return new Sample(start.problem(), x, start.bounds());
    }

    /** Not on a bound unless it is fixed, since a right gradient may be infinite there. */
    private static double near(double entry, double radius, double lower, double upper, SplittableRandom random) {
        double reach = radius * (entry == 0 ? 1 : Math.abs(entry));
        double drawn = Numbers.rounded(entry + reach * random.nextDouble(-1, 1), 6);
        if (!(drawn <= lower || drawn >= upper) || !Double.isFinite(drawn)) {
            return drawn;
        }
        double low = Math.max(lower, entry - reach);
        return low + (Math.min(upper, entry + reach) - low) * random.nextDouble(0.01, 0.99);
    }

    static double value(Sample sample) {
        return sample.objective().valueAndGradient(sample.x().clone(), new double[sample.x().length]);
    }

    private void starts() {
        List<Sample> starts = standardStarts();
        for (Sample start : starts) {
            double[] gradient = new double[start.x().length];
            double f = start.objective().valueAndGradient(start.x().clone(), gradient);
            ContractViolation.require(
                    Numbers.isFinite(start.x())
                            && Double.isFinite(f)
                            && Arrays.stream(gradient).allMatch(Double::isFinite),
                    () -> "At its start, for " + start + ", f is " + f + " and ‖g‖ is " + Numbers.norm(gradient) + ".");
        }
    }

    private void evaluates() {
        for (Sample sample : samples()) {
            Objective objective = sample.objective();
            double[] x = sample.x().clone();
            double[] gradient = filled(x.length, 0);
            double f = objective.valueAndGradient(x, gradient);
            double[] again = filled(x.length, Math.PI);
            ContractViolation.require(Arrays.equals(x, sample.x()), () -> "It changed x, for " + sample + ".");
            ContractViolation.require(
                    objective.valueAndGradient(x, again) == f,
                    () -> "A second call gave another value, for " + sample + ".");
            int stale = Arrays.mismatch(gradient, again);
            ContractViolation.require(
                    stale < 0,
                    () -> "∂f/∂x[" + (stale + 1) + "] depends on what the array held before, for " + sample
                            + ". Overwrite every entry.");
            if (objective instanceof SplitObjective split) {
                double[] alone = filled(x.length, Math.PI);
                split.gradient(x, alone);
                ContractViolation.require(
                        Numbers.areEqual(alone, gradient),
                        () -> "gradient and valueAndGradient disagree, for " + sample + ".");
                ContractViolation.require(
                        Math.abs(split.value(x) - f) <= 1e-10 * Math.abs(f),
                        () -> "value and valueAndGradient disagree, for " + sample + ".");
                ContractViolation.require(Arrays.equals(x, sample.x()), () -> "It changed x, for " + sample + ".");
            }
        }
    }

    private static double[] filled(int n, double value) {
        double[] v = new double[n];
        Arrays.fill(v, value);
        return v;
    }

    private void hasTheRightGradient() {
        for (Sample sample : samples()) {
            GradientComparison worst = sample.compareGradient();
            ContractViolation.require(
                    !worst.isWrong(), () -> "The worst component: " + sample.describe(worst) + ", for " + sample + ".");
        }
    }

    private void namesItsVariables() {
        for (Sample start : standardStarts()) {
            int n = start.x().length;
            Optional<String> fault = VariableNames.faultIn(start.problem().variableNames(n), n);
            ContractViolation.require(fault.isEmpty(), () -> "Its " + fault.orElseThrow() + ".");
        }
    }

    private void measuresAndDraws() {
        for (Sample start : standardStarts()) {
            ProblemOutputs outputs = new ProblemOutputs(start.problem());
            Map<String, Double> measures = outputs.measures(start.x());
            outputs.problemPictures(start.x().length).forEach(ProblemContract::requireWholePng);
            outputs.solutionPictures(start.x()).forEach(ProblemContract::requireWholePng);
            ContractViolation.require(
                    outputs.faults().isEmpty(),
                    () -> "For " + start + ", " + String.join("; ", outputs.faults()) + ".");
            ContractViolation.require(
                    measures.equals(outputs.measures(start.x())),
                    () -> "A second call gave other measures, for " + start + ".");
        }
    }

    /** The engine looks only at a picture's first bytes. */
    private static void requireWholePng(String name, byte[] picture) {
        try {
            ImageIO.read(new MemoryCacheImageInputStream(new ByteArrayInputStream(picture)));
        } catch (IOException | RuntimeException damaged) {
            throw new ContractViolation("Its picture '" + name + "' is damaged: " + damaged.getMessage() + ".");
        }
    }

    private void respectsItsMinimum() {
        for (Sample sample : samples()) {
            double f = value(sample);
            double minimum = sample.problem().minimum(sample.x().length).orElse(f);
            ContractViolation.require(
                    f >= minimum - 1e-9 * Math.abs(minimum),
                    () -> "f is " + f + ", below " + minimum + ", for " + sample + ".");
        }
    }
}
