/** Problems in the Standard Input Format, in which CUTEst is written. */
@NullMarked
package dev.conjugo.internal.plugins.sif;

import org.jspecify.annotations.NullMarked;
