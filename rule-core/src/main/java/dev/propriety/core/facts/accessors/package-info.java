/** Internal: which methods are getters and setters, and of which fields. */
@NullMarked
package dev.propriety.core.facts.accessors;

import org.jspecify.annotations.NullMarked;
