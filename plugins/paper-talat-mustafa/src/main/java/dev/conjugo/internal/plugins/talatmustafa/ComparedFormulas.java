package dev.conjugo.internal.plugins.talatmustafa;

import static dev.conjugo.api.Vec.D;
import static dev.conjugo.api.Vec.G;
import static dev.conjugo.api.Vec.GP;
import static dev.conjugo.api.Vec.Y;
import static java.lang.Math.abs;
import static java.lang.Math.sqrt;

import dev.conjugo.api.BetaFormula;
import dev.conjugo.api.Part;
import dev.conjugo.api.PartProvider;
import dev.conjugo.api.Step;
import java.util.List;
import org.pf4j.Extension;

/** The formulas that the TM* paper lists as recent work. */
@Extension
public final class ComparedFormulas implements PartProvider {
    private static double amriM(Step step) {
        double m = sqrt(Math.max(0, step.dot(D, D) + 2 * step.dot(G, D) + step.dot(G, G))) / step.norm(D);
        return (step.dot(G, G) - m * abs(step.dot(G, GP))) / step.dot(D, D);
    }

    private static double amri(Step step) {
        return (step.dot(G, G) - step.norm(G) / step.norm(GP) * abs(step.dot(G, GP))) / step.dot(D, D);
    }

    private static double rmar(Step step) {
        return (step.dot(G, G) - step.norm(G) / step.norm(D) * step.dot(G, D)) / step.dot(D, D);
    }

    private static String fromScan(String what) {
        return "This formula was taken from a poor scan of the table in the TM* paper, so " + what + " uncertain.";
    }

    @Override
    public List<Part<?>> parts() {
        return List.of(
                Part.of(BetaFormula.class, "rmil", "Rivaie, Mamat, Ismail and Leong")
                        .formula("dot(g, y)/dot(d, d)")
                        .citation("Rivaie et al. 2012")
                        .stateless(step -> step.dot(G, Y) / step.dot(D, D)),
                Part.of(BetaFormula.class, "amri-m", "AMRI as printed in the table of the TM* paper")
                        .formula("(dot(g, g) - norm(d + g)/norm(d)*abs(dot(g, gp)))/dot(d, d)")
                        .citation("Abashar et al. 2014")
                        .note(fromScan("the factor is"))
                        .stateless(ComparedFormulas::amriM),
                Part.of(BetaFormula.class, "amri", "AMRI in the form usually cited")
                        .formula("(dot(g, g) - norm(g)/norm(gp)*abs(dot(g, gp)))/dot(d, d)")
                        .citation("Abashar et al. 2014")
                        .note("This formula has not been checked against the original paper.")
                        .stateless(ComparedFormulas::amri),
                Part.of(BetaFormula.class, "kmar", "KMAR, the β of Kamfa and co-authors")
                        .formula("dot(g, y)/dot(gp, g + gp)")
                        .citation("Kamfa et al. 2015")
                        .stateless(step -> step.dot(G, Y) / (step.dot(GP, G) + step.dot(GP, GP))),
                Part.of(BetaFormula.class, "nrmi", "NRMI, the β of Shapiee and co-authors")
                        .formula("dot(g, y)/dot(gp, g - d)")
                        .citation("Shapiee et al. 2016")
                        .note(fromScan("the subscripts are"))
                        .stateless(step -> step.dot(G, Y) / (step.dot(GP, G) - step.dot(GP, D))),
                Part.of(BetaFormula.class, "rmar", "RMAR, the β of Mamat and co-authors")
                        .formula("dot(g, g - norm(g)/norm(d)*d)/dot(d, d)")
                        .citation("Mamat et al. 2017")
                        .note(fromScan("the factor is"))
                        .stateless(ComparedFormulas::rmar),
                Part.of(BetaFormula.class, "mmm", "MMM, the β of Mandara and co-authors")
                        .formula("dot(g, g)/dot(d, d - g)")
                        .citation("Mandara et al. 2018")
                        .note(fromScan("the numerator is"))
                        .stateless(step -> step.dot(G, G) / (step.dot(D, D) - step.dot(D, G))));
    }
}
