package dev.propriety.core.rules.getters.throwinggetter;

import dev.propriety.core.facts.calls.CallPath;
import dev.propriety.core.flow.Op;

/**
 * An exception that a getter throws itself or through a helper.
 *
 * @param op the {@code throw}, or the {@code orElseThrow} call
 */
record Failure(CallPath path, Op op, String exception) {}
