package dev.conjugo.internal.plugins.sif.program;

import dev.conjugo.api.SplitObjective;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** A compiled problem. Immutable, so runs share it. */
public final class CompiledProblem {
    private final LoopPasses[] loops;
    private final double offset;
    private final int slots;
    private final double[] start;
    private final int[] fixed;

    CompiledProblem(List<LoopPasses> loops, double offset, int slots, double[] start, int[] fixed) {
        this.loops = loops.toArray(LoopPasses[]::new);
        this.offset = offset;
        this.slots = slots;
        this.start = start;
        this.fixed = fixed;
    }

    public int n() {
        return start.length;
    }

    public int fixedCount() {
        return fixed.length;
    }

    public double[] start() {
        return start.clone();
    }

    /** Sets the fixed variables. */
    public void setFixedVariables(double[] x) {
        for (int variable : fixed) {
            x[variable] = start[variable];
        }
    }

    /** A new objective, with its own scratch space, for one run. */
    public SplitObjective objective() {
        return new Evaluator();
    }

    private final class Evaluator implements SplitObjective {
        /** Without stored values or fixed variables, the caller's own arrays will do. */
        private final boolean direct = slots == n() && fixed.length == 0;

        private final double[] ownValues = new double[direct ? 0 : slots];
        private final double[] ownAdjoints = new double[direct ? 0 : slots];
        private final double[][] scratch =
                Stream.of(loops).map(loop -> new double[loop.scratch()]).toArray(double[][]::new);

        @Override
        public double value(double[] x) {
            double[] values = valuesFrom(x);
            double f = offset;
            for (int i = 0; i < loops.length; i++) {
                f += loops[i].value().run(values, ownAdjoints, scratch[i]);
            }
            return f;
        }

        @Override
        public void gradient(double[] x, double[] gradient) {
            valueAndGradient(x, gradient);
        }

        @Override
        public double valueAndGradient(double[] x, double[] gradient) {
            double[] values = valuesFrom(x);
            double[] adjoints = direct ? gradient : ownAdjoints;
            Arrays.fill(adjoints, 0);
            double f = offset;
            for (int i = 0; i < loops.length; i++) {
                f += loops[i].forward().run(values, adjoints, scratch[i]);
            }
            for (int i = loops.length - 1; i >= 0; i--) {
                loops[i].backward().run(values, adjoints, scratch[i]);
            }
            if (!direct) {
                System.arraycopy(adjoints, 0, gradient, 0, gradient.length);
            }
            for (int variable : fixed) {
                gradient[variable] = 0;
            }
            return f;
        }

        private double[] valuesFrom(double[] x) {
            if (direct) {
                return x;
            }
            System.arraycopy(x, 0, ownValues, 0, x.length);
            setFixedVariables(ownValues);
            return ownValues;
        }
    }
}
