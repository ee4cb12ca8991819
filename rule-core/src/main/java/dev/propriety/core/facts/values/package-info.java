/** Internal: where a value comes from and where it goes, within one body. */
@NullMarked
package dev.propriety.core.facts.values;

import org.jspecify.annotations.NullMarked;
