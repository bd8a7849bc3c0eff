/** Compiles a model into loops over flat arrays. */
@NullMarked
package dev.conjugo.internal.plugins.sif.program;

import org.jspecify.annotations.NullMarked;
