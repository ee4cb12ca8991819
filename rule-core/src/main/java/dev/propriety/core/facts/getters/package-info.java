/** Internal: what a getter does beyond reading: slow work, exceptions and effects. */
@NullMarked
package dev.propriety.core.facts.getters;

import org.jspecify.annotations.NullMarked;
