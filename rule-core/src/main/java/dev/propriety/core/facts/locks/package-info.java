/** Internal: which code runs while a lock is held. */
@NullMarked
package dev.propriety.core.facts.locks;

import org.jspecify.annotations.NullMarked;
