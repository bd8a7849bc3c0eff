package dev.conjugo.internal.study.file;

import dev.conjugo.api.ArgumentException;
import dev.conjugo.api.Kind;
import dev.conjugo.api.Parameter;
import dev.conjugo.api.Report;
import dev.conjugo.internal.core.pipeline.ConfiguredPart;
import dev.conjugo.internal.core.pipeline.PartReader;
import dev.conjugo.internal.core.plugin.InstalledPart;
import dev.conjugo.internal.core.plugin.Registry;
import dev.conjugo.internal.input.yaml.Node;
import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Reads a study's {@code report}: one map of options, from which each installed report takes those that it declares. */
public final class ReportOptions {
    private static final Logger LOG = LoggerFactory.getLogger(ReportOptions.class);

    private ReportOptions() {}

    public static List<ConfiguredPart> read(Registry registry, Node.Mapping study, List<Report.Method> methods) {
        List<InstalledPart> installed = registry.parts(Kind.REPORT);
        List<String> keys = installed.stream()
                .flatMap(report -> report.part().parameters().stream())
                .map(Parameter::name)
                .distinct()
                .toList();
        Node.Mapping written = study.find(StudyReader.REPORT)
                .orElse(new Node.Mapping(study.place(), List.of()))
                .mapping(StudyReader.REPORT);
        if (installed.isEmpty()) {
            // The numbers do not depend on reports, so the study can still run.
            if (!written.entries().isEmpty()) {
                LOG.warn("{}: no report plugin is installed, so 'report' is ignored", written.place());
            }
            return List.of();
        }
        Node.Mapping options = (study.find(StudyReader.VERSIONS).isPresent() ? withoutOrphans(written, keys) : written)
                .allowing(keys, StudyReader.REPORT);
        PartReader parts = new PartReader(registry);
        return installed.stream()
                .map(report -> checked(parts.read(report, options, keys), options, methods))
                .toList();
    }

    /** A written study holds the options of every report that was installed then. Those of absent reports are dropped. An option
     * from --set, which has no line, is kept so that a typing mistake fails. */
    private static Node.Mapping withoutOrphans(Node.Mapping options, List<String> keys) {
        List<String> orphans = options.without(keys).entries().stream()
                .map(Node.Entry::key)
                .filter(key -> key.place().line() > 0)
                .map(Node.Scalar::text)
                .toList();
        if (!orphans.isEmpty()) {
            LOG.warn(
                    "{}: no installed report takes {}, so that is ignored",
                    options.place(),
                    String.join(", ", orphans));
        }
        return options.without(orphans);
    }

    private static ConfiguredPart checked(ConfiguredPart report, Node.Mapping options, List<Report.Method> methods) {
        try {
            report.create(Report.class).instance().check(methods);
        } catch (ArgumentException refused) {
            throw PartReader.locate(refused, report.installed().part(), options);
        } catch (RuntimeException | LinkageError broken) {
            LOG.debug("The {} will fail when its turn comes", report.installed(), broken);
        }
        return report;
    }
}
