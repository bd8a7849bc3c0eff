/** Describes study files to editors, as JSON Schema. */
@NullMarked
package dev.conjugo.internal.study.schema;

import org.jspecify.annotations.NullMarked;
