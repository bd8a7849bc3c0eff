package dev.conjugo.internal.loader;

import dev.conjugo.api.PartProvider;
import dev.conjugo.internal.core.plugin.Version;
import java.nio.file.Path;
import java.util.List;
import org.pf4j.ExtensionPoint;
import org.pf4j.JarPluginLoader;
import org.pf4j.JarPluginManager;
import org.pf4j.PluginClassLoader;
import org.pf4j.PluginDescriptor;
import org.pf4j.PluginStatusProvider;
import org.pf4j.VersionManager;
import org.slf4j.Logger;

/** PF4J, handed one jar at a time, with the packages that host and plugin share always taken from the host. */
final class IsolatingManager extends JarPluginManager {
    /** What a plugin may bundle by mistake, by package. Its own copy would cost it its parts or its logs. */
    static final List<Shared> SHARED = List.of(
            new Shared("the Conjugo API", PartProvider.class),
            new Shared("PF4J", ExtensionPoint.class),
            new Shared("SLF4J", Logger.class));

    /** A library, known by a class of its top package. */
    record Shared(String name, Class<?> member) {}

    private static boolean isShared(String className) {
        for (Shared library : SHARED) {
            if (className.startsWith(library.member().getPackageName() + ".")) {
                return true;
            }
        }
        return false;
    }

    IsolatingManager() {
        setSystemVersion(Version.CURRENT);
    }

    @Override
    protected VersionManager createVersionManager() {
        return new MavenVersions();
    }

    @Override
    protected org.pf4j.PluginLoader createPluginLoader() {
        return new JarPluginLoader(this) {
            @Override
            protected PluginClassLoader createPluginClassLoader(Path jar, PluginDescriptor descriptor) {
                return new PluginClassLoader(pluginManager, descriptor, PartProvider.class.getClassLoader()) {
                    @Override
                    protected boolean shouldDelegateToParent(String className) {
                        return isShared(className) || super.shouldDelegateToParent(className);
                    }
                };
            }
        };
    }

    /** PF4J's own would obey a plugins/disabled.txt in the working directory. */
    @Override
    protected PluginStatusProvider createPluginStatusProvider() {
        return new PluginStatusProvider() {
            @Override
            public boolean isPluginDisabled(String id) {
                return false;
            }

            @Override
            public void disablePlugin(String id) {}

            @Override
            public void enablePlugin(String id) {}
        };
    }
}
