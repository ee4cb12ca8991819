/** Internal: what the names in the user's code are taken to mean. */
@NullMarked
package dev.propriety.core.facts.names;

import org.jspecify.annotations.NullMarked;
