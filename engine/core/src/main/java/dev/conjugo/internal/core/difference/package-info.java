/** What values of f alone can tell: gradients, the noise in f, whether a gradient is right, and why a descent has stopped. */
@NullMarked
package dev.conjugo.internal.core.difference;

import org.jspecify.annotations.NullMarked;
