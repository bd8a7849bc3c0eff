/** Writes a new plugin's project from templates. */
@NullMarked
package dev.conjugo.internal.cli.scaffold;

import org.jspecify.annotations.NullMarked;
