/** What users type, in any format: its encoding, its names, and errors that say where it is wrong. */
@NullMarked
package dev.conjugo.internal.input;

import org.jspecify.annotations.NullMarked;
