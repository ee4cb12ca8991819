/** Internal: what a getter hands out, and what its caller then does with it. */
@NullMarked
package dev.propriety.core.facts.handouts;

import org.jspecify.annotations.NullMarked;
