package dev.conjugo.internal.plugins.reports;

import dev.conjugo.api.Report;
import dev.conjugo.internal.fixtures.Parts;
import java.util.Map;

/** Creates the report under test. */
final class Reports {
    private Reports() {}

    /** With these keys under {@code report}. */
    static Report standard(Map<String, ?> options) {
        return new Parts(new ReportParts()).create(Report.class, "standard", options);
    }
}
