package dev.conjugo.internal.core.plugin;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.conjugo.api.PartProvider;
import dev.conjugo.internal.input.InputException;
import dev.conjugo.internal.input.Place;
import dev.conjugo.internal.input.yaml.YamlReader;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ref.SoftReference;
import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.stream.Stream;

/** The plugins of a program that embeds Conjugo. Its class loaders hold them already, so PF4J has nothing to manage. */
public final class ClassPathPlugins {
    public static final String INDEX = "META-INF/extensions.idx";

    /** The references are soft because a registry holds its class loader, which a server must be able to unload. */
    private static final Map<ClassLoader, SoftReference<Registry>> LOADED = new WeakHashMap<>();

    private final Registry.Builder registry = new Registry.Builder();
    private final Set<Class<?>> providers = new HashSet<>();
    private final List<String> failures = new ArrayList<>();

    private ClassPathPlugins() {}

    /** The plugins in Conjugo's own class loader, and then those in the thread's context class loader. */
    public static synchronized Registry registry() {
        ClassLoader own = PartProvider.class.getClassLoader();
        ClassLoader context = Objects.requireNonNullElse(Thread.currentThread().getContextClassLoader(), own);
        Registry registry = LOADED.containsKey(context) ? LOADED.get(context).get() : null;
        if (registry == null) {
            registry = new ClassPathPlugins().load(Stream.of(own, context).distinct());
            LOADED.put(context, new SoftReference<>(registry));
        }
        return registry;
    }

    /** Where names clash, the earlier class path entry wins. A failure is reported only when a name is not found. */
    private Registry load(Stream<ClassLoader> loaders) {
        loaders.forEach(loader -> PluginFiles.findAll(loader).forEach(url -> read(url, loader)));
        String cause = failures.isEmpty()
                ? "Each plugin needs its " + INDEX + ", which PF4J's annotation processor writes if the build names it,"
                        + " and which a merge of jars can lose"
                : "There, " + failures.get(0);
        return registry.build(List.of(), "the class path. " + cause);
    }

    private void read(URL file, ClassLoader loader) {
        Origin origin = originOf(file);
        try (InputStream in = PluginFiles.open(file)) {
            if (file.getPath().endsWith(".idx")) {
                providers(in).forEach(name -> addParts(name, loader, origin));
            } else {
                Place place = Place.argument(origin.jar() + "!/" + Preset.RESOURCE);
                Preset.readAll(YamlReader.read(in, place), origin).forEach(registry::add);
            }
        } catch (IOException | InputException unusable) {
            failures.add(origin + " did not load: " + unusable.getMessage());
        }
    }

    /** The names of the classes in one {@link #INDEX}. */
    public static Stream<String> providers(InputStream index) throws IOException {
        return new String(index.readAllBytes(), UTF_8)
                .lines()
                .map(line -> line.replaceFirst("#.*", "").strip())
                .filter(line -> !line.isEmpty())
                .sorted();
    }

    private void addParts(String className, ClassLoader loader, Origin origin) {
        try {
            // The program may have PF4J extensions of its own, which must not even be initialised.
            Class<?> type = Class.forName(className, false, loader);
            if (PartProvider.class.isAssignableFrom(type) && providers.add(type)) {
                PartProvider provider = (PartProvider) type.getConstructor().newInstance();
                provider.parts().forEach(part -> registry.add(part, origin));
            }
        } catch (ClassNotFoundException | NoClassDefFoundError removed) {
            failures.add(origin + " lacks the class " + removed.getMessage() + ". If the shade plugin's minimizeJar"
                    + " removed it, add a filter that includes all of dev.conjugo:* and of your own plugins");
        } catch (ReflectiveOperationException | RuntimeException | LinkageError thrown) {
            failures.add(
                    className + " of " + origin + " failed: " + Objects.requireNonNullElse(thrown.getCause(), thrown));
        }
    }

    private static Origin originOf(URL file) {
        String container = PluginFiles.containerOf(file).replaceFirst("[!/]+$", "");
        return new Origin(
                "",
                "",
                Path.of(container.substring(container.lastIndexOf('/') + 1).replaceAll("[^\\w.+-]", "_")));
    }
}
