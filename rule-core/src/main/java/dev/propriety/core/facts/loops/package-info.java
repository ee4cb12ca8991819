/** Internal: the loops of a body. */
@NullMarked
package dev.propriety.core.facts.loops;

import org.jspecify.annotations.NullMarked;
