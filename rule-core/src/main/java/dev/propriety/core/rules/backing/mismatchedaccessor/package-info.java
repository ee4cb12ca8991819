/** Internal: MismatchedAccessor and what only it asks. */
@NullMarked
package dev.propriety.core.rules.backing.mismatchedaccessor;

import org.jspecify.annotations.NullMarked;
