package dev.conjugo.internal.core.solve;

import dev.conjugo.api.Status;

/** Why a run ended: a status, and a sentence with the cause and what to try. */
public record Ending(Status status, String message) {}
