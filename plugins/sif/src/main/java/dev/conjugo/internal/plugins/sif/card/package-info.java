/** Cuts a SIF file into cards and their fields. */
@NullMarked
package dev.conjugo.internal.plugins.sif.card;

import org.jspecify.annotations.NullMarked;
