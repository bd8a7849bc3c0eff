/** YAML as a tree of texts that remember where they were written. */
@NullMarked
package dev.conjugo.internal.input.yaml;

import org.jspecify.annotations.NullMarked;
