package dev.propriety.core.facts.getters;

import dev.propriety.core.facts.reach.CallPath;
import dev.propriety.core.flow.Invocation;

/**
 * A slow call and the way to it.
 *
 * @param work completes "the getter ...", as in "does file I/O"
 */
public record SlowCall(CallPath path, Invocation call, String work) {}
