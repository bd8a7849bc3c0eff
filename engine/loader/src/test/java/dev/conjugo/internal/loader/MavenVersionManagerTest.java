package dev.conjugo.internal.loader;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pf4j.DefaultVersionManager;

class MavenVersionManagerTest {
    @ParameterizedTest
    @CsvSource({
        "1.0-SNAPSHOT, *, true",
        "1.0-SNAPSHOT, 1.0-SNAPSHOT, true",
        "1.0-SNAPSHOT, >=1.0-SNAPSHOT, true",
        "1.0-SNAPSHOT, >=0.9.0 & <2, true",
        "1.0-SNAPSHOT, 1.*, true",
        "1.0-SNAPSHOT, >=1.0, false",
        "1.0, >=1.0.0-SNAPSHOT, true",
        "1.0-rc1, >1.0-beta2, true",
        "1.10, >1.9, true",
        "1.9, >=1.10, false",
        "1.2.3.4, >1.2.3, true",
        "1.2.3.Final, ^1.2, true",
        "2, 2.0.0, true",
        "2, ~1.5, false",
        "nightly, *, true"
    })
    void constraintsFollowMavensOrder(String version, String constraint, boolean met) {
        assertThat(new MavenVersionManager().checkVersionConstraint(version, constraint))
                .isEqualTo(met);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "*",
                "1",
                "1.2",
                "1.2.0",
                "=1.2",
                "!=1.2.0",
                ">1.2",
                ">=1.2.0",
                "<1.2.3",
                "<=1.2",
                "1.*",
                "1.2.x",
                "~1.2",
                "^1.2.3",
                "1.0.0 - 1.2.3",
                "1.0-2.0",
                "1.0.0-1.2.3",
                ">=1.0.0 & <2.0.0",
                ">= 1.2.3 && < 2",
                "<1 | >=2",
                "<1 || >1.2 & <2",
                "!(1.2.*)",
                "(<1 | >1.2) & <2"
            })
    void whatPf4jCouldReadKeepsItsMeaning(String constraint) {
        for (String version : List.of("0.9.0", "1.0.0", "1.2.0", "1.2.3", "1.10.0", "2.0.0")) {
            assertThat(new MavenVersionManager().checkVersionConstraint(version, constraint))
                    .as(version)
                    .isEqualTo(new DefaultVersionManager().checkVersionConstraint(version, constraint));
        }
    }
}
