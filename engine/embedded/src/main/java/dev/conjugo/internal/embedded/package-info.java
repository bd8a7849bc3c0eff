/** What runs in the build of a program that depends on Conjugo. */
@NullMarked
package dev.conjugo.internal.embedded;

import org.jspecify.annotations.NullMarked;
