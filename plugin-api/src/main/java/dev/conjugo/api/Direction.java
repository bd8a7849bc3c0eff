package dev.conjugo.api;

/**
 * Chooses where to search next. The first direction is always −g. A rule needs no guard of its own: the engine replaces
 * a direction that is not finite or not downhill by −g. Later versions may add forms of direction.
 */
public sealed interface Direction permits DirectionRule, VectorDirection {}
