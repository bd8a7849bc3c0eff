/** Apache Commons Math as a rival in a study. */
@NullMarked
package dev.conjugo.internal.plugins.commonsmath;

import org.jspecify.annotations.NullMarked;
