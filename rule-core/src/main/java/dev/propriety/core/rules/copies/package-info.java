/** Internal: the rules about copy pitfalls. */
@NullMarked
package dev.propriety.core.rules.copies;

import org.jspecify.annotations.NullMarked;
