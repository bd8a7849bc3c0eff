/** Examines parts by experiment: the contracts that they must keep, and the properties that they may have. */
@NullMarked
package dev.conjugo.internal.audit;

import org.jspecify.annotations.NullMarked;
