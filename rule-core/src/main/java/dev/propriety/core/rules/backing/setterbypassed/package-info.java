/** Internal: SetterBypassed and what only it asks. */
@NullMarked
package dev.propriety.core.rules.backing.setterbypassed;

import org.jspecify.annotations.NullMarked;
