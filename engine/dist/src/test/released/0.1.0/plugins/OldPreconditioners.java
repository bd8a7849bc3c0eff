package released;

import static dev.conjugo.api.Vec.*;

import dev.conjugo.api.*;
import java.util.*;
import org.pf4j.Extension;

@Extension
public final class OldPreconditioners implements PartProvider {
    @Override
    public List<Part<?>> parts() {
        return List.of(
                Part.of(Preconditioner.class, "old-halving", "P = I/2").stateless(new Preconditioner() {
                    @Override
                    public void apply(double[] v) {
                        Arrays.setAll(v, i -> v[i] / 2);
                    }

                    @Override
                    public void applyInverse(double[] v) {
                        Arrays.setAll(v, i -> v[i] * 2);
                    }
                }),
                Part.of(DiagonalPreconditioner.class, "old-diagonal", "P = diag(1/i)").stateless(n -> {
                    double[] entries = new double[n];
                    Arrays.setAll(entries, i -> 1.0 / (i + 1));
                    return entries;
                }));
    }
}
