/** Internal: ThrowingGetter and what only it asks. */
@NullMarked
package dev.propriety.core.rules.getters.throwinggetter;

import org.jspecify.annotations.NullMarked;
