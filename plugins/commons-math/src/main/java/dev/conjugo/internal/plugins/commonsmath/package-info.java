/** The conjugate gradient optimiser of Apache Commons Math, for comparison in a study. */
@NullMarked
package dev.conjugo.internal.plugins.commonsmath;

import org.jspecify.annotations.NullMarked;
