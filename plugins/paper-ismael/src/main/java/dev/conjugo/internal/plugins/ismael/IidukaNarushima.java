package dev.conjugo.internal.plugins.ismael;

import static dev.conjugo.api.Vec.G;

import dev.conjugo.api.BetaFormula;
import dev.conjugo.api.Part;
import dev.conjugo.api.PartProvider;
import dev.conjugo.api.Step;
import java.util.List;
import org.pf4j.Extension;

/** Dai–Yuan with the denominator taken from the decrease in f. */
@Extension
public final class IidukaNarushima implements PartProvider {
    static final String TAU = "tau = 2*(fp - f)/alpha";

    static double tau(Step step) {
        return 2 * (step.fp() - step.f()) / step.alpha();
    }

    @Override
    public List<Part<?>> parts() {
        return List.of(Part.of(BetaFormula.class, "hy", "Iiduka and Narushima's β, which uses the decrease in f")
                .formula("dot(g, g)/tau where " + TAU)
                .citation("Iiduka, Narushima 2012")
                .note("Eq. 8 of Ismael's paper (2018) has 2α, which Conjugo reads as a misprint for 2/α.")
                .stateless(step -> step.dot(G, G) / tau(step)));
    }
}
