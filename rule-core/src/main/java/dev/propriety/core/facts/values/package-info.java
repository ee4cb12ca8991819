/** Internal: which types are values that can be changed in place, as opposed to services. */
@NullMarked
package dev.propriety.core.facts.values;

import org.jspecify.annotations.NullMarked;
