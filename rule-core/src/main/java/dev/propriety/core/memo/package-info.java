/** Internal: answers that are worked out once. */
@NullMarked
package dev.propriety.core.memo;

import org.jspecify.annotations.NullMarked;
