package dev.conjugo.internal.core.pipeline;

import dev.conjugo.internal.core.plugin.InstalledPart;

/** A plugin's code threw something outside a minimisation. */
public final class PluginException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public PluginException(InstalledPart culprit, Throwable cause) {
        super("The " + culprit + " threw " + cause + ". Tell its author; --verbose shows where.", cause);
    }
}
