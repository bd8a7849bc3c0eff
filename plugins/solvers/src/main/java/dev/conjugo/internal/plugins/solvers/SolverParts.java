package dev.conjugo.internal.plugins.solvers;

import dev.conjugo.api.Part;
import dev.conjugo.api.PartProvider;
import java.util.List;
import org.pf4j.Extension;

/** Offers the parts that keep vectors. */
@Extension
public final class SolverParts implements PartProvider {
    @Override
    public List<Part<?>> parts() {
        return List.of(Lbfgs.PART, LearnedDiagonal.PART, GivenDiagonal.PART);
    }
}
