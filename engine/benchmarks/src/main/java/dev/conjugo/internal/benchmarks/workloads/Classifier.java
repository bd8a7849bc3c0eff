package dev.conjugo.internal.benchmarks.workloads;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The cross-entropy of a fully connected network with tanh between its layers, plus ½λ‖x‖². Without a hidden layer it is softmax
 * regression. The variables go layer by layer and unit by unit: a unit's weights, and then its bias.
 */
final class Classifier extends FusedObjective {
    private final double[][] inputs;
    private final int[] labels;
    private final double lambda;
    /** Where each layer's variables begin, and at the end their number. */
    private final int[] offsets;
    /** The first is the current input, and the last holds the scores of the classes. */
    private final double[][] activations;
    /** The loss's derivatives by each unit's weighted sum, indexed as the activations are. */
    private final double[][] errors;

    /** The widths run from the input's to the number of classes. */
    Classifier(double[][] inputs, int[] labels, double lambda, int... widths) {
        this.inputs = inputs;
        this.labels = labels;
        this.lambda = lambda;
        activations = Arrays.stream(widths).mapToObj(double[]::new).toArray(double[][]::new);
        errors = Arrays.stream(widths).mapToObj(double[]::new).toArray(double[][]::new);
        offsets = new int[widths.length];
        for (int layer = 1; layer < widths.length; layer++) {
            offsets[layer] = offsets[layer - 1] + (widths[layer - 1] + 1) * widths[layer];
        }
    }

    int n() {
        return offsets[offsets.length - 1];
    }

    @Override
    double evaluate(double[] x, double @Nullable [] g) {
        int last = activations.length - 1;
        double f = ridge(lambda, x, x.length, g);
        for (int i = 0; i < inputs.length; i++) {
            activations[0] = inputs[i];
            for (int layer = 0; layer < last; layer++) {
                forward(layer, x);
            }
            f += crossEntropy(activations[last], labels[i], errors[last]);
            if (g != null) {
                for (int layer = last - 1; layer >= 0; layer--) {
                    backward(layer, x, g);
                }
            }
        }
        return f;
    }

    private void forward(int layer, double[] x) {
        double[] in = activations[layer];
        double[] out = activations[layer + 1];
        boolean isHidden = layer + 2 < activations.length;
        for (int unit = 0, at = offsets[layer]; unit < out.length; unit++, at += in.length + 1) {
            double sum = x[at + in.length];
            for (int j = 0; j < in.length; j++) {
                sum += x[at + j] * in[j];
            }
            // This is tanh. Math.tanh is several times slower on some JVMs, and would hide the solver's time.
            out[unit] = isHidden ? 1 - 2 / (Math.exp(2 * sum) + 1) : sum;
        }
    }

    private void backward(int layer, double[] x, double[] g) {
        double[] in = activations[layer];
        double[] above = errors[layer + 1];
        for (int unit = 0, at = offsets[layer]; unit < above.length; unit++, at += in.length + 1) {
            double error = above[unit];
            for (int j = 0; j < in.length; j++) {
                g[at + j] += error * in[j];
            }
            g[at + in.length] += error;
        }
        for (int j = 0; layer > 0 && j < in.length; j++) {
            double sum = 0;
            for (int unit = 0; unit < above.length; unit++) {
                sum += above[unit] * x[offsets[layer] + unit * (in.length + 1) + j];
            }
            errors[layer][j] = sum * (1 - in[j] * in[j]);
        }
    }

    /** Returns −log of the label's probability, and writes its derivatives by the scores. */
    private static double crossEntropy(double[] scores, int label, double[] derivatives) {
        double largest = Double.NEGATIVE_INFINITY;
        for (double score : scores) {
            largest = Math.max(largest, score);
        }
        double total = 0;
        for (int k = 0; k < scores.length; k++) {
            derivatives[k] = Math.exp(scores[k] - largest);
            total += derivatives[k];
        }
        for (int k = 0; k < scores.length; k++) {
            derivatives[k] /= total;
        }
        derivatives[label] -= 1;
        return largest - scores[label] + Math.log(total);
    }
}
