/** Internal: what code reads, assigns, changes in place, rejects and announces. */
@NullMarked
package dev.propriety.core.facts.effects;

import org.jspecify.annotations.NullMarked;
