package dev.conjugo.internal.study.file;

import dev.conjugo.api.Kind;
import dev.conjugo.api.Part;
import dev.conjugo.api.Report;
import dev.conjugo.internal.core.plugin.InstalledPart;
import dev.conjugo.internal.core.plugin.Registry;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A part as reports see it, with its declaration if it is installed. */
record DescribedPart(
        Kind kind, String name, Map<String, String> arguments, Optional<Part<?>> declaration, Optional<Path> jar)
        implements Report.UsedPart {
    static List<Report.UsedPart> all(List<WrittenPart> parts, Registry registry) {
        return parts.stream()
                .<Report.UsedPart>map(part -> {
                    Optional<InstalledPart> installed = registry.find(part.kind(), part.name());
                    return new DescribedPart(
                            part.kind(),
                            part.name(),
                            part.arguments(),
                            installed.map(InstalledPart::part),
                            installed.map(each -> each.origin().jar()));
                })
                .toList();
    }
}
