/** Internal: ReadOnlyMutation and what only it asks. */
@NullMarked
package dev.propriety.core.rules.copies.readonlymutation;

import org.jspecify.annotations.NullMarked;
