/** Internal: the search from a getter to slow work. */
@NullMarked
package dev.propriety.core.facts.slow;

import org.jspecify.annotations.NullMarked;
