package dev.conjugo.internal.core.plugin;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;

/**
 * Where plugins keep their index and their presets. A merge of jars keeps one file of each name, so a plugin may keep
 * both in a folder named after its id.
 */
public final class PluginFiles {
    private static final String FOLDERS = "META-INF/conjugo/plugins/";

    private PluginFiles() {}

    /** The names that these files may have in the jar of this plugin. */
    public static List<String> namesFor(String id) {
        String folder = FOLDERS + id + "/";
        return List.of(ClassPathPlugins.INDEX, Preset.RESOURCE, folder + "extensions.idx", folder + "presets.yaml");
    }

    /** The files of all plugins, in the order of the class path. */
    static List<URL> findAll(ClassLoader loader) {
        List<String> order =
                loader.resources("META-INF/").map(PluginFiles::containerOf).toList();
        Stream<String> ids = Stream.concat(
                mergedIds().stream(), loader.resources(JarFile.MANIFEST_NAME).flatMap(PluginFiles::idIn));
        return Stream.concat(
                        Stream.of(ClassPathPlugins.INDEX, Preset.RESOURCE), ids.flatMap(id -> namesFor(id).stream()))
                .distinct()
                .flatMap(loader::resources)
                // A jar without entries for its folders has no place in that order, and comes last.
                .sorted(Comparator.comparing(file -> order.indexOf(containerOf(file)), Integer::compareUnsigned))
                .toList();
    }

    /** The URL of the jar or folder that holds this file. */
    static String containerOf(URL file) {
        return file.toString().substring(0, file.toString().lastIndexOf("META-INF"));
    }

    /** Bypasses the JDK's cache, which would keep the jar open and give old content after a server replaces it. */
    static InputStream open(URL file) throws IOException {
        URLConnection connection = file.openConnection();
        connection.setUseCaches(false);
        return connection.getInputStream();
    }

    private static Stream<String> idIn(URL manifest) {
        try (InputStream in = open(manifest)) {
            return Stream.ofNullable(new Manifest(in).getMainAttributes().getValue("Plugin-Id"));
        } catch (IOException notOfAPlugin) {
            return Stream.empty();
        }
    }

    /** The ids of plugins merged into the engine's jar, or its unpacked folder, where their manifests are lost. */
    private static List<String> mergedIds() {
        URL engine = requireNonNull(Version.class.getResource("version.properties"));
        try {
            if (engine.openConnection() instanceof JarURLConnection jar) {
                return jar.getJarFile().stream()
                        .map(JarEntry::getName)
                        .filter(name -> name.startsWith(FOLDERS))
                        .map(name -> name.substring(FOLDERS.length()).replaceFirst("/.*", ""))
                        .toList();
            }
            URL root = Version.class.getProtectionDomain().getCodeSource().getLocation();
            try (Stream<Path> folders = Files.list(Path.of(root.toURI()).resolve(FOLDERS))) {
                return folders.map(folder -> String.valueOf(folder.getFileName()))
                        .sorted()
                        .toList();
            }
        } catch (IOException | URISyntaxException | RuntimeException notMerged) {
            return List.of();
        }
    }
}
