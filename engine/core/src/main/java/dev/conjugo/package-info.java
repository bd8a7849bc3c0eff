/**
 * Minimises a smooth function from a Java program. The program needs one Maven dependency,
 * {@code dev.conjugo:conjugo-embedded}.
 *
 * <p>Begin with {@link dev.conjugo.Conjugo}, whose method {@code minimize} takes the function and a starting point, and
 * returns a {@link dev.conjugo.Result}. {@link dev.conjugo.Options} chooses the method, the stop rule and any bounds,
 * and a {@link dev.conjugo.Listener} observes a run's progress.
 *
 * <p>The interfaces for the objective, and for a β formula or line search of your own, are in {@link dev.conjugo.api}.
 * Packages under {@code dev.conjugo.internal} are not part of the API, and may change in any release.
 */
@NullMarked
package dev.conjugo;

import org.jspecify.annotations.NullMarked;
