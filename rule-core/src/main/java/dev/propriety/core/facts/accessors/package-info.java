/** Internal: accessors that miss the field that they are named after. */
@NullMarked
package dev.propriety.core.facts.accessors;

import org.jspecify.annotations.NullMarked;
