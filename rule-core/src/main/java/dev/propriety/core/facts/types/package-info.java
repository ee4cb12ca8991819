/** Internal: whether a value of a type can change, and who can see it. */
@NullMarked
package dev.propriety.core.facts.types;

import org.jspecify.annotations.NullMarked;
