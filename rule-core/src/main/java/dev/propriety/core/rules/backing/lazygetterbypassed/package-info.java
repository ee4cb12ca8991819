/** Internal: LazyGetterBypassed and what only it asks. */
@NullMarked
package dev.propriety.core.rules.backing.lazygetterbypassed;

import org.jspecify.annotations.NullMarked;
