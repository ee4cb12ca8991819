/** Internal: the rules about backing fields bypassed inside their own class. */
@NullMarked
package dev.propriety.core.rules.backing;

import org.jspecify.annotations.NullMarked;
