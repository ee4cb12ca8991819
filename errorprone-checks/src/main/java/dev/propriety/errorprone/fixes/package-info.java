/**
 * Internal: turns the core's fixes into edits. The rule vouches for the meaning; each class here
 * checks that the syntax allows its edit, and gives null where it cannot be sure.
 *
 * <p>Edits are as small as they can be, so that comments stay and fixes do not overlap.
 */
@NullMarked
package dev.propriety.errorprone.fixes;

import org.jspecify.annotations.NullMarked;
