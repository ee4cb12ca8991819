/** Internal: LostMutation and what only it asks. */
@NullMarked
package dev.propriety.core.rules.copies.lostmutation;

import org.jspecify.annotations.NullMarked;
