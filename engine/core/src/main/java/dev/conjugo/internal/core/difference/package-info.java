/** Derivatives from values alone. */
@NullMarked
package dev.conjugo.internal.core.difference;

import org.jspecify.annotations.NullMarked;
