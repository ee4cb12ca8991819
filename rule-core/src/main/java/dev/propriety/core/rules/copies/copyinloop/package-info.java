/** Internal: CopyInLoop and what only it asks. */
@NullMarked
package dev.propriety.core.rules.copies.copyinloop;

import org.jspecify.annotations.NullMarked;
