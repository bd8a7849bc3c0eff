package released;

import static dev.conjugo.api.Vec.*;

import dev.conjugo.api.*;
import java.util.*;
import org.pf4j.Extension;

@Extension
public final class OldVectorDirection implements PartProvider {
    @Override
    public List<Part<?>> parts() {
        return List.of(Part.of(VectorDirection.class, "old-vectors", "HS, from whole vectors")
                .stateless((step, vectors, direction) -> {
                    vectors.copy(Y, direction);
                    double beta = vectors.dot(vectors.read(G), direction) / vectors.dot(vectors.read(D), direction);
                    vectors.combine(-1, vectors.read(G), beta, vectors.read(D), direction);
                }));
    }
}
