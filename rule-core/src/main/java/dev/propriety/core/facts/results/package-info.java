/** Internal: what a call gives to its caller, and which changes that value takes. */
@NullMarked
package dev.propriety.core.facts.results;

import org.jspecify.annotations.NullMarked;
