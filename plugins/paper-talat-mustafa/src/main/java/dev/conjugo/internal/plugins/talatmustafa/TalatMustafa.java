package dev.conjugo.internal.plugins.talatmustafa;

import static dev.conjugo.api.Vec.D;
import static dev.conjugo.api.Vec.G;
import static dev.conjugo.api.Vec.GP;
import static dev.conjugo.api.Vec.Y;

import dev.conjugo.api.BetaFormula;
import dev.conjugo.api.Part;
import dev.conjugo.api.PartProvider;
import dev.conjugo.api.Step;
import java.util.List;
import org.pf4j.Extension;

/** The paper's β, as printed. */
@Extension
public final class TalatMustafa implements PartProvider {
    private static double beta(Step step) {
        double m = step.norm(GP) / step.norm(G);
        return m * step.dot(G, Y) / (m * step.dot(Y, D));
    }

    @Override
    public List<Part<?>> parts() {
        return List.of(Part.of(BetaFormula.class, "tm", "TM*: Hestenes–Stiefel with a scaled y")
                .formula("dot(g, m*y)/dot(m*y, d) where m = norm(gp)/norm(g)")
                .citation("The TM* paper")
                .note("The factor m cancels, so this is algebraically the same as hs. Conjugo"
                        + " computes it as printed, so the two differ only by rounding.")
                .note("The copy of the paper that this follows has no title or authors, so it is known here by its β.")
                .stateless(TalatMustafa::beta));
    }
}
