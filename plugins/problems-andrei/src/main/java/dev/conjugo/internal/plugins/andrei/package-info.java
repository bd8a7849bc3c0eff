/** Andrei's collection of test problems, which the expression library compiles and differentiates. */
@NullMarked
package dev.conjugo.internal.plugins.andrei;

import org.jspecify.annotations.NullMarked;
