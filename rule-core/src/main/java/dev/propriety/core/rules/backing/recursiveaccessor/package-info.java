/** Internal: RecursiveAccessor and what only it asks. */
@NullMarked
package dev.propriety.core.rules.backing.recursiveaccessor;

import org.jspecify.annotations.NullMarked;
