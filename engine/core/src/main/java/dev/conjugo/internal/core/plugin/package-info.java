/** The registry of installed parts and presets, and how it is filled from the class path. */
@NullMarked
package dev.conjugo.internal.core.plugin;

import org.jspecify.annotations.NullMarked;
