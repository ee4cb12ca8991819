/** Internal: what a setter does besides storing, and whether other code does the same. */
@NullMarked
package dev.propriety.core.facts.duties;

import org.jspecify.annotations.NullMarked;
