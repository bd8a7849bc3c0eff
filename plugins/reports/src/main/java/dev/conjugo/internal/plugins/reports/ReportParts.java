package dev.conjugo.internal.plugins.reports;

import dev.conjugo.api.Parameter;
import dev.conjugo.api.Part;
import dev.conjugo.api.PartProvider;
import dev.conjugo.api.Report;
import java.util.List;
import org.pf4j.Extension;

/** Offers the standard report. */
@Extension
public final class ReportParts implements PartProvider {
    @Override
    public List<Part<?>> parts() {
        return List.of(Part.of(
                        Report.class,
                        "standard",
                        "Compares the methods, and writes report.html and a paper's tables, profiles and references")
                .citation("Dolan, Moré 2002; Moré, Wild 2009")
                .parameters(Options.ALL.toArray(Parameter<?>[]::new))
                .factory(arguments -> new StandardReport(new Options(arguments))));
    }
}
