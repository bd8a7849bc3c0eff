/** What a plugin's JUnit 5 tests inherit and use. */
@NullMarked
package dev.conjugo.testkit;

import org.jspecify.annotations.NullMarked;
