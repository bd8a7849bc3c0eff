package dev.conjugo.internal.plugins.andrei;

import static org.assertj.core.api.Assertions.assertThat;

import dev.conjugo.api.Part;
import dev.conjugo.api.Problem;
import dev.conjugo.internal.fixtures.Parts;
import dev.conjugo.internal.fixtures.ReferenceValues;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class AndreiProblemsTest {
    private static Parts parts;

    @BeforeAll
    static void load() throws IOException {
        parts = new Parts(new AndreiProblems());
    }

    static List<String> names() {
        return parts.all().stream().map(Part::name).toList();
    }

    @Test
    void andreisSuiteHasSeventyNineAndTheDixmaanFamilySixteen() {
        assertThat(parts.all()).hasSize(91).allMatch(part -> part.suites().contains("andrei") != part.isFallback());
        assertThat(parts.all())
                .filteredOn(part -> part.suites().contains("andrei"))
                .hasSize(79);
        assertThat(parts.all())
                .filteredOn(part -> part.suites().contains("dixmaan"))
                .hasSize(16);
    }

    @ParameterizedTest
    @MethodSource("names")
    void matchesTheReference(String name) {
        ReferenceValues.assertMatches(name, parts.create(Problem.class, name));
    }
}
