package dev.conjugo.internal.plugins.solvers;

import dev.conjugo.api.DiagonalPreconditioner;
import dev.conjugo.api.Parameter;
import dev.conjugo.api.Part;
import java.util.List;
import java.util.stream.IntStream;

/** Jacobi's preconditioner, from what the user knows of the Hessian. */
final class GivenDiagonal implements DiagonalPreconditioner {
    private static final Parameter<List<String>> DIAGONAL = Parameter.list(
            "diagonal", "the Hessian's diagonal, or any multiple of it, as a list that is repeated to fill n entries");

    static final Part<DiagonalPreconditioner> PART = Part.of(
                    DiagonalPreconditioner.class,
                    "diagonal",
                    "A fixed diagonal (Jacobi) preconditioner, from a given estimate of the Hessian's diagonal")
            .formula("Pᵢ = 1/diagonalᵢ")
            .parameters(DIAGONAL)
            .factory(arguments -> new GivenDiagonal(arguments.get(DIAGONAL)));

    private final double[] pattern;
    private double[] entries = {};

    private GivenDiagonal(List<String> written) {
        pattern = written.stream().mapToDouble(GivenDiagonal::inverse).toArray();
        if (pattern.length == 0) {
            throw DIAGONAL.refuse("needs at least one number");
        }
    }

    private static double inverse(String written) {
        try {
            double inverse = 1 / Double.parseDouble(written.replace("_", "").replaceFirst("[dD](?=[-+\\d])", "e"));
            if (inverse > 0 && Double.isFinite(inverse)) {
                return inverse;
            }
        } catch (NumberFormatException noNumber) {
            // Refused below.
        }
        throw DIAGONAL.refuse("must hold positive numbers, not '" + written + "'");
    }

    @Override
    public double[] diagonal(int n) {
        if (entries.length != n) {
            entries = IntStream.range(0, n)
                    .mapToDouble(i -> pattern[i % pattern.length])
                    .toArray();
        }
        return entries;
    }

    @Override
    public boolean hasChanged() {
        return false;
    }

    @Override
    public long vectorsKept(int n) {
        return 1;
    }
}
