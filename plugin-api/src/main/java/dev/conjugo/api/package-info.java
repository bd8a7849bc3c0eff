/**
 * All that a plugin compiles against. Start at {@link dev.conjugo.api.PartProvider}.
 *
 * <p>Notation: g is the new gradient, gp the previous one, d the previous direction, α the step just taken along it,
 * s = αd and y = g − gp. Along a direction, φ(α) = f(x + αd).
 *
 * <p>Each run gets its own instances and calls them from one thread, so they may keep state. What the engine passes to
 * a call is valid during that call only.
 *
 * <p>Whatever is here stays in every later version. Interfaces may gain default methods, and enums may gain constants,
 * so give a switch over one a default.
 */
@NullMarked
package dev.conjugo.api;

import org.jspecify.annotations.NullMarked;
