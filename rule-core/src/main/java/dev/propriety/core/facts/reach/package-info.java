/** Internal: how, and under which conditions, a call of one method reaches an operation. */
@NullMarked
package dev.propriety.core.facts.reach;

import org.jspecify.annotations.NullMarked;
