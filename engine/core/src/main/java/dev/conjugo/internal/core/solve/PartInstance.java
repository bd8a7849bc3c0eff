package dev.conjugo.internal.core.solve;

/**
 * What a part's factory made for one run, with its names.
 *
 * @param name for traces and messages
 * @param description for errors, such as the part with its plugin and jar
 * @param isFromPlugin false for the caller's own code, which has no other author to tell
 */
public record PartInstance<T>(T instance, String name, String description, boolean isFromPlugin) {
    /** The caller's own objective, listener or preconditioner. */
    public static <T> PartInstance<T> ofCaller(T instance, String name, String description) {
        return new PartInstance<>(instance, name, description, false);
    }
}
