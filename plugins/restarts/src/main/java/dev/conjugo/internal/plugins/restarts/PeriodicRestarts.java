package dev.conjugo.internal.plugins.restarts;

import dev.conjugo.api.Arguments;
import dev.conjugo.api.Parameter;
import dev.conjugo.api.Part;
import dev.conjugo.api.PartProvider;
import dev.conjugo.api.RestartRule;
import java.util.List;
import org.pf4j.Extension;

/** Restarts by the count of steps. */
@Extension
public final class PeriodicRestarts implements PartProvider {
    private static final Parameter<Integer> PERIOD = Parameter.integer(
                    "period", "a fixed number of steps between restarts, in place of n")
            .optional()
            .atLeast(1);
    private static final Parameter<Double> MULTIPLE = Parameter.real(
                    "multiple", "the number of steps between restarts, as a multiple of n")
            .byDefault(1.0)
            .above(0);

    private static RestartRule everyN(Arguments arguments) {
        double multiple = arguments.get(MULTIPLE);
        int period = arguments.find(PERIOD).orElse(0);
        if (period == 0) {
            return (step, proposal) -> proposal.stepsSinceRestart() >= multiple * step.n();
        }
        if (multiple != 1) {
            throw MULTIPLE.refuse("cannot be set together with period");
        }
        return (step, proposal) -> proposal.stepsSinceRestart() >= period;
    }

    @Override
    public List<Part<?>> parts() {
        return List.of(
                Part.of(
                                RestartRule.class,
                                "none",
                                "Never restarts, though the safeguard still replaces a direction that is not a descent direction")
                        .stateless((step, proposal) -> false),
                Part.of(
                                RestartRule.class,
                                "every-n",
                                "Restarts n steps after the last restart, whatever caused that one")
                        .citation("Fletcher, Reeves 1964")
                        .parameters(PERIOD, MULTIPLE)
                        .factory(PeriodicRestarts::everyN));
    }
}
