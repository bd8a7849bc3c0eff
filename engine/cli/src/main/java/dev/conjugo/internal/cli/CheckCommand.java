package dev.conjugo.internal.cli;

import dev.conjugo.api.Kind;
import dev.conjugo.api.Part;
import dev.conjugo.internal.audit.Audit;
import dev.conjugo.internal.audit.Finding;
import dev.conjugo.internal.audit.Subject;
import dev.conjugo.internal.audit.TrialRuns;
import dev.conjugo.internal.core.pipeline.ConfiguredPart;
import dev.conjugo.internal.core.pipeline.Pipeline;
import dev.conjugo.internal.core.pipeline.PipelineReader;
import dev.conjugo.internal.core.plugin.JarReport;
import dev.conjugo.internal.core.plugin.Preset;
import dev.conjugo.internal.core.plugin.Registry;
import dev.conjugo.internal.input.InputException;
import dev.conjugo.internal.input.Names;
import dev.conjugo.internal.input.Place;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(
        name = "check",
        customSynopsis = "conjugo check TARGET [OPTIONS]",
        description = {
            "Test a formula, method, problem, study or plugin numerically for mistakes.",
            "For a β, this tests whether it equals an installed one and whether it gives descent"
                    + " directions. For a problem, it compares the gradient with finite differences. A property"
                    + " that a method lacks is a note. A defect, such as a wrong gradient, is a fault, and makes"
                    + " the exit code 1."
        },
        footer = {"%nExample:", "  conjugo check \"dot(g, y - 0.37*s)/dot(d, y)\"", "%nManual: docs/check.md"})
@SuppressWarnings("NullAway.Init") // picocli fills in the fields.
final class CheckCommand implements Callable<Integer> {
    @ParentCommand
    private ConjugoCommand conjugo;

    @Parameters(
            paramLabel = "TARGET",
            description = "A formula, a name, KIND:NAME, a part with parameters such as '{name: dl, t: 0.5}', a"
                    + " whole method such as '{direction: hz, restart: powell}', a study file, or a plugin jar.")
    private String target;

    private final List<Finding> all = new ArrayList<>();

    /** Whether each part that was audited keeps its contract. A part that methods share is audited once. */
    private final Map<ConfiguredPart, Boolean> audited = new HashMap<>();

    @Override
    public Integer call() {
        if (Names.fold(target).endsWith(".jar")) {
            checkJar(Path.of(target).toAbsolutePath().normalize());
        } else {
            Registry registry = conjugo.installation().registryWithWarnings();
            CheckTargets.Target read = new CheckTargets(registry).read(target);
            if (read instanceof CheckTargets.Parts parts) {
                parts.configuredParts().forEach(configured -> audit(configured, registry));
            } else if (read instanceof CheckTargets.WholeMethod method) {
                checkMethod("the whole method", method.pipeline(), registry);
            } else if (read instanceof CheckTargets.WholeStudy whole) {
                CheckStudy study = new CheckStudy(whole.study());
                print("study " + target, study.findings());
                study.methods().forEach((label, pipeline) -> checkMethod("method " + label, pipeline, registry));
            }
        }
        long faults = count(Finding.Verdict.FAULT);
        conjugo.out()
                .println("Faults: " + faults + ". Notes: " + count(Finding.Verdict.NOTE)
                        + ". This is numerical evidence, not proof.");
        return faults == 0 ? Main.DONE : Main.FAILED;
    }

    private void checkMethod(String title, Pipeline pipeline, Registry registry) {
        boolean sound = true;
        for (ConfiguredPart configured : pipeline.configuredParts()) {
            sound &= audited.computeIfAbsent(configured, part -> {
                long faults = count(Finding.Verdict.FAULT);
                audit(part, registry);
                return count(Finding.Verdict.FAULT) == faults;
            });
        }
        if (sound) {
            print(title, TrialRuns.of(pipeline));
        }
    }

    private void checkJar(Path jar) {
        if (!Files.isRegularFile(jar)) {
            throw Place.argument(target).error("no such file");
        }
        Registry registry = conjugo.installationWith(jar).registry();
        JarReport report = registry.jars().get(registry.jars().size() - 1);
        boolean loaded = report.state() == JarReport.State.LOADED;
        List<Finding> findings = new ArrayList<>();
        if (loaded) {
            findings.add(new Finding(
                    Finding.Verdict.OK, "loading", "It loads as " + report.id() + " " + report.version() + "."));
        }
        report.remarks()
                .forEach(remark -> findings.add(
                        new Finding(loaded ? Finding.Verdict.NOTE : Finding.Verdict.FAULT, "loading", remark)));
        registry.presets().stream()
                .filter(preset -> preset.origin().jar().equals(jar))
                .forEach(preset -> findings.add(resolve(preset, registry)));
        print("jar " + jar.getFileName(), findings);
        Stream.of(Kind.values())
                .flatMap(kind -> registry.parts(kind).stream())
                .filter(installed -> installed.origin().jar().equals(jar))
                .forEach(installed -> audit(new ConfiguredPart(installed, Map.of()), registry));
    }

    private static Finding resolve(Preset preset, Registry registry) {
        try {
            new PipelineReader(registry, Optional.empty()).checkPreset(preset);
            return new Finding(Finding.Verdict.OK, Preset.KIND, preset.name() + " is valid.");
        } catch (InputException invalid) {
            return Finding.fault(Preset.KIND, String.valueOf(invalid.getMessage()));
        }
    }

    private void audit(ConfiguredPart configured, Registry registry) {
        Part<?> part = configured.installed().part();
        List<String> missing = part.parameters().stream()
                .filter(parameter ->
                        parameter.isRequired() && !configured.arguments().containsKey(parameter.name()))
                .map(parameter -> parameter.name() + ": …")
                .toList();
        String arguments = configured.describeArguments();
        print(
                part.kind().key() + " " + part.name() + (arguments.isEmpty() ? "" : "(" + arguments + ")"),
                missing.isEmpty()
                        ? Audit.of(
                                new Subject(configured.part(), configured.arguments()),
                                registry.parts(part.kind()).stream()
                                        .<Part<?>>map(registry::amongAll)
                                        .toList())
                        : List.of(new Finding(
                                Finding.Verdict.NOTE,
                                "skipped",
                                "It needs arguments. Check '{name: " + part.name() + ", " + String.join(", ", missing)
                                        + "}'.")));
    }

    private void print(String title, List<Finding> findings) {
        all.addAll(findings);
        Table table = new Table("lll");
        for (Finding finding : findings) {
            String verdict = finding.verdict().name();
            table.addWrapped(
                    finding.text(),
                    finding.verdict() == Finding.Verdict.FAULT ? verdict : verdict.toLowerCase(Locale.ROOT),
                    finding.topic());
        }
        conjugo.out().println(Table.printable(title));
        table.print(conjugo.out(), "  ");
        conjugo.out().println();
    }

    private long count(Finding.Verdict verdict) {
        return all.stream().filter(finding -> finding.verdict() == verdict).count();
    }
}
