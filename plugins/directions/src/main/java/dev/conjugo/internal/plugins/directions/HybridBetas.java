package dev.conjugo.internal.plugins.directions;

import static dev.conjugo.internal.plugins.directions.ClassicBetas.dy;
import static dev.conjugo.internal.plugins.directions.ClassicBetas.fr;
import static dev.conjugo.internal.plugins.directions.ClassicBetas.hs;
import static dev.conjugo.internal.plugins.directions.ClassicBetas.prp;
import static java.lang.Math.max;
import static java.lang.Math.min;

import dev.conjugo.api.BetaFormula;
import dev.conjugo.api.Part;
import dev.conjugo.api.PartProvider;
import java.util.List;
import org.pf4j.Extension;

/** The classic formulas, clipped by zero or by each other. */
@Extension
public final class HybridBetas implements PartProvider {
    private static final String PRP_AND_FR = " where PRP = dot(g, y)/dot(gp, gp); FR = dot(g, g)/dot(gp, gp)";

    @Override
    public List<Part<?>> parts() {
        return List.of(
                Part.of(BetaFormula.class, "prp+", "Polak–Ribière–Polyak, truncated at 0")
                        .aliases("pr+")
                        .formula("max(0, dot(g, y)/dot(gp, gp))")
                        .citation("Gilbert, Nocedal 1992")
                        .stateless(step -> max(0, prp(step))),
                Part.of(BetaFormula.class, "hs+", "Hestenes–Stiefel, truncated at 0")
                        .formula("max(0, dot(g, y)/dot(d, y))")
                        .citation("Hestenes, Stiefel 1952; Gilbert, Nocedal 1992")
                        .stateless(step -> max(0, hs(step))),
                Part.of(BetaFormula.class, "hs-dy", "Hestenes–Stiefel, clipped to lie between 0 and Dai–Yuan")
                        .formula("max(0, min(dot(g, y)/dot(d, y), dot(g, g)/dot(d, y)))")
                        .citation("Dai, Yuan 2001")
                        .stateless(step -> max(0, min(hs(step), dy(step)))),
                Part.of(BetaFormula.class, "prp-fr", "Polak–Ribière–Polyak, clipped to lie within ± Fletcher–Reeves")
                        .formula("max(-FR, min(PRP, FR))" + PRP_AND_FR)
                        .citation("Gilbert, Nocedal 1992")
                        .stateless(step -> max(-fr(step), min(prp(step), fr(step)))),
                Part.of(BetaFormula.class, "tas", "Touati-Ahmed and Storey's hybrid of PRP and FR")
                        .formula("if(0 <= PRP and PRP <= FR, PRP, FR)" + PRP_AND_FR)
                        .citation("Touati-Ahmed, Storey 1990")
                        .stateless(step -> 0 <= prp(step) && prp(step) <= fr(step) ? prp(step) : fr(step)));
    }
}
