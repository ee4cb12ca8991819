/** Internal: fields that are filled on first use. */
@NullMarked
package dev.propriety.core.facts.lazy;

import org.jspecify.annotations.NullMarked;
