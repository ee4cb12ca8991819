/** Internal: ShallowCopy and what only it asks. */
@NullMarked
package dev.propriety.core.rules.copies.shallowcopy;

import org.jspecify.annotations.NullMarked;
