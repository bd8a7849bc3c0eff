/** Loads plugin jars from folders with PF4J, one at a time, into a registry. A program that embeds Conjugo needs none of it. */
@NullMarked
package dev.conjugo.internal.loader;

import org.jspecify.annotations.NullMarked;
