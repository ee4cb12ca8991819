/** Internal: UnboxingGetter and what only it asks. */
@NullMarked
package dev.propriety.core.rules.getters.unboxinggetter;

import org.jspecify.annotations.NullMarked;
