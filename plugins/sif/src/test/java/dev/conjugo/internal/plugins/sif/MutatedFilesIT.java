package dev.conjugo.internal.plugins.sif;

import java.io.IOException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The property test at full length, which is too slow for {@code mvn test}. */
class MutatedFilesIT {
    @Property(seed = "1", tries = 3000)
    void mutatedFiles(@ForAll long seed) throws IOException {
        new RefusalsTest().aMutatedFileGivesAFunctionOrACleanError(seed);
    }
}
