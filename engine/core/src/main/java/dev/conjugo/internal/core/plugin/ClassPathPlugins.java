package dev.conjugo.internal.core.plugin;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.conjugo.api.PartProvider;
import dev.conjugo.internal.core.yaml.YamlReader;
import dev.conjugo.internal.input.InputException;
import dev.conjugo.internal.input.Place;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The plugins of a program that embeds Conjugo. They share its class loader, so PF4J has nothing to manage. */
public final class ClassPathPlugins {
    public static final String INDEX = "META-INF/extensions.idx";

    private static final class Once {
        static final Registry LOADED = load(PartProvider.class.getClassLoader());
    }

    private ClassPathPlugins() {}

    public static Registry registry() {
        return Once.LOADED;
    }

    /** Earlier entries of the class path keep their names. What fails is named when one of its parts is missed. */
    static Registry load(ClassLoader loader) {
        Registry.Builder registry = new Registry.Builder();
        List<JarReport> failures = new ArrayList<>();
        for (String resource : List.of(INDEX, Preset.RESOURCE)) {
            loader.resources(resource).forEach(url -> {
                Origin origin = originOf(url, resource);
                Consumer<Throwable> onFailure = thrown -> failures.add(new JarReport(
                        origin.jar(),
                        origin.id(),
                        origin.version(),
                        JarReport.State.PARTIAL,
                        0,
                        List.of(),
                        List.of(thrown.toString())));
                try (InputStream in = url.openStream()) {
                    if (resource.equals(INDEX)) {
                        providers(in).forEach(name -> addParts(name, loader, origin, registry, onFailure));
                    } else {
                        Preset.readAll(YamlReader.read(in, Place.argument(origin.jar() + "!/" + resource)), origin)
                                .forEach(registry::add);
                    }
                } catch (IOException | InputException unusable) {
                    onFailure.accept(unusable);
                }
            });
        }
        return registry.build(failures, "the class path");
    }

    /** The names of the classes in one {@link #INDEX}. */
    public static Stream<String> providers(InputStream index) throws IOException {
        return new String(index.readAllBytes(), UTF_8)
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .sorted();
    }

    private static void addParts(
            String className,
            ClassLoader loader,
            Origin origin,
            Registry.Builder registry,
            Consumer<Throwable> onFailure) {
        try {
            // The program may have PF4J extensions of its own, which must not even be initialised.
            Class<?> type = Class.forName(className, false, loader);
            if (PartProvider.class.isAssignableFrom(type)) {
                type.asSubclass(PartProvider.class)
                        .getConstructor()
                        .newInstance()
                        .parts()
                        .forEach(part -> registry.add(part, origin));
            }
        } catch (ReflectiveOperationException | RuntimeException | LinkageError thrown) {
            onFailure.accept(thrown);
        }
    }

    private static Origin originOf(URL url, String resource) {
        String container = url.toString().replace(resource, "").replaceFirst("[!/]+$", "");
        return new Origin(
                "",
                "",
                Path.of(container.substring(container.lastIndexOf('/') + 1).replaceAll("[^\\w.+-]", "_")));
    }
}
