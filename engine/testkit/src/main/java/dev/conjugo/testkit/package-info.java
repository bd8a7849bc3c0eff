/**
 * Tests a Conjugo plugin with JUnit 5. Begin by extending {@link dev.conjugo.testkit.PluginContract}, which checks each
 * of the plugin's parts against the contract of its interface. A method can converge even though its formula is wrong,
 * so also compare the formula with a value worked out by hand, using {@link dev.conjugo.testkit.TestStep}.
 */
@NullMarked
package dev.conjugo.testkit;

import org.jspecify.annotations.NullMarked;
