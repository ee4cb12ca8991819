/** Internal: the list of rules. */
@NullMarked
package dev.propriety.core.rules;

import org.jspecify.annotations.NullMarked;
