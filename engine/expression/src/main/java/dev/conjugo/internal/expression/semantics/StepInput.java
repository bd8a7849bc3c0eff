package dev.conjugo.internal.expression.semantics;

import dev.conjugo.api.Vec;
import java.util.List;

/** A number that a formula reads from a step: the result of one of its methods. */
public record StepInput(String method, List<Vec> arguments) {}
