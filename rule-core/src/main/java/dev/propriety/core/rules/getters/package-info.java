/** Internal: the rules about slow, throwing and impure getters. */
@NullMarked
package dev.propriety.core.rules.getters;

import org.jspecify.annotations.NullMarked;
