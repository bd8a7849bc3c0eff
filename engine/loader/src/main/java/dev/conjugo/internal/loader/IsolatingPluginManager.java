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

/** PF4J's manager, which gives each plugin a class loader. Libraries that the engine shares always come from the engine. */
final class IsolatingPluginManager extends JarPluginManager {
    /** A plugin may bundle these by mistake. With its own copy, its providers would not be recognised, or its logs lost. */
    static final List<SharedLibrary> SHARED_LIBRARIES = List.of(
            new SharedLibrary("the Conjugo API", PartProvider.class),
            new SharedLibrary("PF4J", ExtensionPoint.class),
            new SharedLibrary("SLF4J", Logger.class));

    /** A library, identified by any class in its top package. */
    record SharedLibrary(String name, Class<?> member) {}

    private static boolean isShared(String className) {
        for (SharedLibrary library : SHARED_LIBRARIES) {
            if (className.startsWith(library.member().getPackageName() + ".")) {
                return true;
            }
        }
        return false;
    }

    IsolatingPluginManager() {
        setSystemVersion(Version.CURRENT);
    }

    @Override
    protected VersionManager createVersionManager() {
        return new MavenVersionManager();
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

    /** Disables nothing. PF4J's default provider would obey a plugins/disabled.txt in the working directory. */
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
