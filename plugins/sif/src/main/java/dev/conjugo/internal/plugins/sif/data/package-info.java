/** Runs the data part of a SIF file: its parameters, loops and sections. */
@NullMarked
package dev.conjugo.internal.plugins.sif.data;

import org.jspecify.annotations.NullMarked;
