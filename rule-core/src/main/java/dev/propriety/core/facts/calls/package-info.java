/** Internal: which method runs, what it reaches and who reaches it. */
@NullMarked
package dev.propriety.core.facts.calls;

import org.jspecify.annotations.NullMarked;
