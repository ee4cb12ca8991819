/** Internal: ImpureGetter and what only it asks. */
@NullMarked
package dev.propriety.core.rules.getters.impuregetter;

import org.jspecify.annotations.NullMarked;
