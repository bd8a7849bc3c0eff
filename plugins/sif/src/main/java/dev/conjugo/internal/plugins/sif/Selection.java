package dev.conjugo.internal.plugins.sif;

import dev.conjugo.internal.plugins.sif.card.SifException;
import dev.conjugo.internal.plugins.sif.data.Model;

/** Which problems a folder yields. Fixed variables alone do not make a problem bounded. */
enum Selection {
    UNCONSTRAINED,
    BOUNDED,
    ALL;

    /** Refuses a problem that is not selected, before it is compiled. */
    void require(Model model) {
        boolean hasBounds = model.hasBounds();
        if (this == UNCONSTRAINED && hasBounds) {
            throw new SifException(0, SifException.Reason.BOUNDS, "has bounds, and 'select' does not ask for them");
        }
        if (this == BOUNDED && !hasBounds) {
            throw new SifException(0, SifException.Reason.NO_BOUNDS, "has no bounds, and 'select' asks for them");
        }
    }
}
