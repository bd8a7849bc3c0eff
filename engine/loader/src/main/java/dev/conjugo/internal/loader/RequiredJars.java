package dev.conjugo.internal.loader;

import dev.conjugo.internal.core.plugin.JarReport;
import dev.conjugo.internal.core.plugin.Registry;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The jars whose code a plugin may run. A parcel packs them, and a stored run depends on their content. */
public final class RequiredJars {
    private RequiredJars() {}

    /** The jars of these plugins and of their transitive dependencies, in the order of loading. */
    public static List<Path> of(Registry registry, Collection<String> pluginIds) {
        Set<String> required = new HashSet<>(pluginIds);
        List<JarReport> inUse =
                registry.jars().stream().filter(JarReport::isInUse).toList();
        boolean grew = true;
        while (grew) {
            grew = false;
            for (JarReport jar : inUse) {
                grew |= required.contains(jar.id()) && required.addAll(jar.dependencies());
            }
        }
        return inUse.stream()
                .filter(jar -> required.contains(jar.id()))
                .map(JarReport::jar)
                .toList();
    }
}
