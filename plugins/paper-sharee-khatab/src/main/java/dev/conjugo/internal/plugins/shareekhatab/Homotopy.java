package dev.conjugo.internal.plugins.shareekhatab;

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

/** The blend of HS and CD that comes nearest to Newton's direction (eqs. 3.2 and 3.4). */
@Extension
public final class Homotopy implements PartProvider {
    private static double beta(Step step) {
        double hs = step.dot(G, Y) / step.dot(D, Y);
        double cd = -step.dot(G, G) / step.dot(GP, D);
        double denominator = step.dot(G, Y) * step.dot(GP, D) + step.dot(G, G) * step.dot(D, Y);
        double theta = denominator == 0 ? 0 : Math.max(0, Math.min(step.dot(G, D) * step.dot(GP, D) / denominator, 1));
        return (1 - theta) * hs + theta * cd;
    }

    @Override
    public List<Part<?>> parts() {
        return List.of(Part.of(
                        BetaFormula.class,
                        "hs-cd-homotopy",
                        "A convex combination of Hestenes–Stiefel and conjugate descent")
                .formula("(1 - theta)*dot(g, y)/dot(d, y) - theta*dot(g, g)/dot(gp, d)"
                        + " where theta = if(q == 0, 0, max(0, min(dot(g, d)*dot(gp, d)/q, 1)));"
                        + " q = dot(g, y)*dot(gp, d) + dot(g, g)*dot(d, y)")
                .citation("Sharee, Khatab: New Homotopy Conjugate Gradient for Unconstrained Optimization"
                        + " using Hestenes-Stiefel and Conjugate Descent")
                .note("Where the denominator q is zero, Conjugo chooses θ = 0.")
                .stateless(Homotopy::beta));
    }
}
