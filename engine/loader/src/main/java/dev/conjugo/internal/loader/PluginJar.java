package dev.conjugo.internal.loader;

import static java.util.Objects.requireNonNull;

import dev.conjugo.internal.core.plugin.ClassPathPlugins;
import dev.conjugo.internal.core.plugin.JarReport;
import dev.conjugo.internal.core.plugin.Origin;
import dev.conjugo.internal.core.plugin.PluginFiles;
import dev.conjugo.internal.core.plugin.Preset;
import dev.conjugo.internal.core.plugin.Version;
import dev.conjugo.internal.input.InputException;
import dev.conjugo.internal.input.Names;
import dev.conjugo.internal.input.Place;
import dev.conjugo.internal.input.yaml.YamlReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;
import org.pf4j.ManifestPluginDescriptorFinder;
import org.pf4j.PluginDependency;
import org.pf4j.PluginDescriptor;
import org.pf4j.VersionManager;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A jar that is being loaded: its manifest and index, and its state so far. */
final class PluginJar {
    private static final Logger LOG = LoggerFactory.getLogger(PluginJar.class);

    private final Path path;
    private final List<String> remarks = new ArrayList<>();
    private final Set<String> providers = new TreeSet<>();
    private @Nullable PluginDescriptor descriptor;
    private JarReport.State state = JarReport.State.LOADED;
    private int offers;

    PluginJar(Path path) {
        this.path = path;
    }

    /** Reads the manifest and checks it, because PF4J would throw on a bad one, or only log it. */
    void inspect(VersionManager versions) {
        if (Names.fold(path.toString()).endsWith(".zip")) {
            fail("it is a zip, and only jars are loaded. Unpack it, and put the plugin's jar in this folder");
            return;
        }
        try (JarFile jar = new JarFile(path.toFile())) {
            if (jar.getManifest() == null) {
                fail("it has no manifest, so it is not a plugin");
                return;
            }
            descriptor = new ManifestPluginDescriptorFinder().find(path);
            for (IsolatingPluginManager.SharedLibrary library : IsolatingPluginManager.SHARED_LIBRARIES) {
                if (jar.getEntry(library.member().getName().replace('.', '/') + ".class") != null) {
                    remarks.add("it bundles " + library.name() + "; Conjugo's own copy is used");
                }
            }
            for (JarEntry index : files(jar, ".idx")) {
                ClassPathPlugins.providers(jar.getInputStream(index)).forEach(providers::add);
            }
            checkManifest(versions);
        } catch (ZipException corrupt) {
            fail("it is corrupt, or no jar: " + corrupt.getMessage());
        } catch (IOException failure) {
            fail("it cannot be read: " + InputException.explain(failure));
        } catch (RuntimeException malformed) {
            fail("its manifest is malformed: " + explain(malformed));
        }
    }

    private void checkManifest(VersionManager versions) {
        if (id().isBlank() || version().isBlank()) {
            fail("its manifest has no " + (id().isBlank() ? "Plugin-Id" : "Plugin-Version"));
            return;
        }
        String stated = descriptor().getRequires().strip();
        String requires = stated.matches("\\d+\\.\\d+\\.\\d+") ? ">=" + stated : stated;
        try {
            if (!versions.checkVersionConstraint(Version.CURRENT, requires)) {
                fail("it needs the API version " + requires + ", and this is " + Version.CURRENT);
            }
        } catch (RuntimeException malformed) {
            fail("its Plugin-Requires '" + stated + "' is malformed; write it like >=" + Version.CURRENT);
        }
    }

    private List<JarEntry> files(JarFile jar, String ending) {
        return PluginFiles.namesFor(id()).stream()
                .filter(name -> name.endsWith(ending))
                .flatMap(name -> Stream.ofNullable(jar.getJarEntry(name)))
                .toList();
    }

    /** The names of its extensions' classes. */
    Set<String> providers() {
        return providers;
    }

    List<Preset> readPresets() throws IOException {
        try (JarFile jar = new JarFile(path.toFile())) {
            List<JarEntry> copies = files(jar, ".yaml");
            if (copies.isEmpty()) {
                return List.of();
            }
            Place place = new Place(path.getFileName() + "!/" + copies.get(0), 0, path.resolveSibling(""));
            return Preset.readAll(YamlReader.read(jar.getInputStream(copies.get(0)), place), origin());
        }
    }

    /** Counts a part or preset, unless the registry refused it. */
    void recordRegistration(Optional<String> refusal) {
        refusal.ifPresentOrElse(this::markPartial, () -> offers++);
    }

    void markPartial(String remark) {
        mark(JarReport.State.PARTIAL, remark);
    }

    void fail(String remark) {
        mark(JarReport.State.FAILED, remark);
    }

    void skip(String remark) {
        mark(JarReport.State.SKIPPED, remark);
    }

    private void mark(JarReport.State newState, String remark) {
        state = newState;
        if (!remarks.contains(remark)) {
            remarks.add(remark);
        }
    }

    /** Call once all its parts and presets have been registered. */
    void finish() {
        if (offers == 0 && state == JarReport.State.LOADED) {
            fail("it offers nothing. Mark a PartProvider with @Extension, and name PF4J's annotation processor in the"
                    + " build so that META-INF/extensions.idx is written");
        } else if (offers == 0) {
            state = JarReport.State.FAILED;
        }
    }

    boolean isUsable() {
        return state == JarReport.State.LOADED || state == JarReport.State.PARTIAL;
    }

    Path path() {
        return path;
    }

    PluginDescriptor descriptor() {
        return requireNonNull(descriptor);
    }

    String id() {
        return descriptor == null ? "" : Objects.requireNonNullElse(descriptor.getPluginId(), "");
    }

    String version() {
        return descriptor == null ? "" : Objects.requireNonNullElse(descriptor.getVersion(), "");
    }

    Origin origin() {
        return new Origin(id(), version(), path);
    }

    JarReport report() {
        List<String> dependencies = descriptor == null
                ? List.of()
                : descriptor.getDependencies().stream()
                        .map(PluginDependency::getPluginId)
                        .toList();
        return new JarReport(path, id(), version(), state, offers, dependencies, List.copyOf(remarks));
    }

    /** The root cause of a failure, as one line. */
    String explain(Throwable thrown) {
        LOG.debug("While loading {}", path, thrown);
        Throwable root = thrown;
        for (int depth = 0; root.getCause() != null && depth < 20; depth++) {
            root = root.getCause();
        }
        Matcher classVersion = Pattern.compile("class file version (\\d+)").matcher(String.valueOf(root.getMessage()));
        if (root instanceof UnsupportedClassVersionError && classVersion.find()) {
            int java = Integer.parseInt(classVersion.group(1)) - 44;
            return "it was built for Java " + java + ", and this is Java "
                    + Runtime.version().feature();
        }
        return root.toString();
    }
}
