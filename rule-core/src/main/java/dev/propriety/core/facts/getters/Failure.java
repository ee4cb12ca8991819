package dev.propriety.core.facts.getters;

import dev.propriety.core.facts.reach.CallPath;
import dev.propriety.core.flow.Op;

/**
 * An exception that a getter throws itself or through a helper.
 *
 * @param op the {@code throw}, or the {@code orElseThrow} call
 */
public record Failure(CallPath path, Op op, String exception) {}
