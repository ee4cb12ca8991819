/** Internal: whose object a value is, and which operations change it. */
@NullMarked
package dev.propriety.core.facts.ownership;

import org.jspecify.annotations.NullMarked;
