package dev.conjugo.internal.loader;

import dev.conjugo.api.PartProvider;
import dev.conjugo.internal.core.plugin.Registry;
import dev.conjugo.internal.input.InputException;
import dev.conjugo.internal.input.Names;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.pf4j.PluginDependency;
import org.pf4j.PluginState;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Loads every jar in some folders. A bad jar affects only itself and the plugins that depend on it. */
public final class PluginLoader {
    private static final Logger LOG = LoggerFactory.getLogger(PluginLoader.class);

    private final IsolatingPluginManager manager = new IsolatingPluginManager();
    private final List<PluginJar> jars = new ArrayList<>();
    /** The jar in use for each id that has been tried. Empty while it is being tried, and if all its jars failed. */
    private final Map<String, Optional<PluginJar>> tried = new HashMap<>();

    private PluginLoader() {}

    /** A folder that does not exist holds no plugins. Where names clash, the earlier folder and file name win. */
    public static Registry load(List<Path> folders) {
        return new PluginLoader().loadAll(folders, List.of());
    }

    /** Also loads the candidate, which replaces any jar with the same id and comes last in {@link Registry#jars}. */
    public static Registry loadWith(List<Path> folders, Path candidate) {
        return new PluginLoader().loadAll(folders, List.of(candidate));
    }

    private Registry loadAll(List<Path> folders, List<Path> candidates) {
        folders.stream()
                .flatMap(PluginLoader::jarsIn)
                .distinct()
                .map(PluginJar::new)
                .forEach(jars::add);
        jars.forEach(jar -> jar.inspect(manager.getVersionManager()));
        for (Path path : candidates) {
            PluginJar candidate = new PluginJar(path);
            candidate.inspect(manager.getVersionManager());
            jars.removeIf(jar -> jar.id().equals(candidate.id()));
            jars.add(candidate);
        }
        jars.stream().filter(PluginJar::isUsable).map(PluginJar::id).toList().forEach(this::start);
        Registry.Builder registry = new Registry.Builder();
        jars.stream().filter(PluginJar::isUsable).forEach(jar -> register(jar, registry));
        return registry.build(jars.stream().map(PluginJar::report).toList());
    }

    private static Stream<Path> jarsIn(Path folder) {
        if (!Files.isDirectory(folder)) {
            return Stream.empty();
        }
        try (Stream<Path> files = Files.list(folder.toRealPath())) {
            return files.filter(PluginLoader::isMeantAsPlugin).sorted().toList().stream();
        } catch (IOException failure) {
            LOG.warn("The plugin folder {} cannot be read: {}", folder, InputException.explain(failure));
            return Stream.empty();
        }
    }

    private static boolean isMeantAsPlugin(Path file) {
        String name = String.valueOf(file.getFileName());
        // The shade plugin leaves original-x.jar, without its libraries, beside x.jar.
        boolean unshaded =
                name.startsWith("original-") && Files.exists(file.resolveSibling(name.replaceFirst("original-", "")));
        return Names.fold(name).matches("[^.].*\\.(jar|zip)") && !unshaded && !Files.isDirectory(file);
    }

    /** Starts the newest jar with this id that works, after its dependencies. */
    private Optional<PluginJar> start(String id) {
        Optional<PluginJar> known = tried.putIfAbsent(id, Optional.empty());
        if (known != null) {
            return known;
        }
        List<PluginJar> candidates = jars.stream()
                .filter(jar -> jar.isUsable() && jar.id().equals(id))
                .sorted((one, other) -> manager.getVersionManager().compareVersions(other.version(), one.version()))
                .toList();
        PluginJar chosen = null;
        for (PluginJar jar : candidates) {
            if (chosen != null) {
                jar.skip("duplicate id: " + chosen.path() + " (version " + chosen.version() + ") is used instead");
            } else if (tryToStart(jar)) {
                chosen = jar;
            }
        }
        tried.put(id, Optional.ofNullable(chosen));
        return Optional.ofNullable(chosen);
    }

    private boolean tryToStart(PluginJar jar) {
        try {
            jar.descriptor().getDependencies().forEach(dependency -> require(dependency, jar));
            if (jar.isUsable()) {
                manager.loadPlugin(jar.path());
                if (manager.startPlugin(jar.id()) != PluginState.STARTED) {
                    Throwable cause = manager.getPlugin(jar.id()).getFailedException();
                    jar.fail("it did not start" + (cause == null ? "" : ": " + jar.explain(cause)));
                }
            }
        } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError thrown) {
            jar.fail("it did not start: " + jar.explain(thrown));
        }
        if (!jar.isUsable() && manager.getPlugin(jar.id()) != null) {
            // Left in place, it would fail the resolution of every later jar.
            manager.unloadPlugin(jar.id());
        }
        return jar.isUsable();
    }

    private void require(PluginDependency dependency, PluginJar jar) {
        String id = dependency.getPluginId();
        String wanted = dependency.getPluginVersionSupport();
        Optional<PluginJar> found = start(id);
        if (dependency.isOptional()) {
            return;
        }
        if (found.isEmpty()) {
            boolean present = jars.stream().anyMatch(other -> other.id().equals(id));
            jar.fail("it needs the plugin '" + id + "', which "
                    + (present ? "did not load, or needs this one in turn" : "is not installed"));
        } else if (!manager.getVersionManager()
                .checkVersionConstraint(found.get().version(), wanted)) {
            jar.fail("it needs the plugin '" + id + "' in version " + wanted + ", and found "
                    + found.get().version());
        }
    }

    /** Instantiates each provider separately, as PF4J's getExtensions fails for all plugins if one class does not link. */
    private void register(PluginJar jar, Registry.Builder registry) {
        ClassLoader loader = manager.getPluginClassLoader(jar.id());
        for (String className : jar.providers()) {
            try {
                Class<?> type = Class.forName(className, true, loader);
                if (PartProvider.class.isAssignableFrom(type)) {
                    PartProvider provider = (PartProvider) type.getConstructor().newInstance();
                    provider.parts().forEach(part -> jar.recordRegistration(registry.add(part, jar.origin())));
                } else {
                    jar.markPartial(className + " is marked @Extension but is not a PartProvider");
                }
            } catch (UnsupportedClassVersionError newer) {
                jar.markPartial(jar.explain(newer));
            } catch (NoSuchMethodException | IllegalAccessException hidden) {
                jar.markPartial(className + " must be public, with a public constructor that takes no arguments");
            } catch (Exception | LinkageError | StackOverflowError | AssertionError thrown) {
                jar.markPartial(className + " failed: " + jar.explain(thrown));
            }
        }
        try {
            jar.readPresets().forEach(preset -> jar.recordRegistration(registry.add(preset)));
        } catch (IOException | InputException malformed) {
            jar.markPartial("its presets are unusable: " + malformed.getMessage());
        }
        jar.finish();
    }
}
