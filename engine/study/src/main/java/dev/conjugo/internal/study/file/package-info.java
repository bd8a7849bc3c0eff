/** The study file: reads it into a plan, and spells a plan out again. */
@NullMarked
package dev.conjugo.internal.study.file;

import org.jspecify.annotations.NullMarked;
