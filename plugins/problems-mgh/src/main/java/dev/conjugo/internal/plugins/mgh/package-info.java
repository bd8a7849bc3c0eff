/** The test problems of Moré, Garbow and Hillstrom, which the expression library compiles and differentiates. */
@NullMarked
package dev.conjugo.internal.plugins.mgh;

import org.jspecify.annotations.NullMarked;
