package dev.conjugo.internal.plugins.talatmustafa;

import dev.conjugo.api.DirectionRule;
import dev.conjugo.internal.fixtures.Parts;
import dev.conjugo.internal.fixtures.ReferenceDirections;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class TalatMustafaTest {
    private final Parts parts = new Parts(new TalatMustafa(), new ComparedFormulas());

    @TestFactory
    Stream<DynamicTest> directionsMatchTheReference() {
        return ReferenceDirections.tests(parts);
    }

    @Test
    void tmIsHestenesStiefel() {
        ReferenceDirections.assertMatches("hs", () -> parts.create(DirectionRule.class, "tm"));
    }
}
