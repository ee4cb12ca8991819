/** Internal: the entry to the questions that rules share. A question is answered on demand. */
@NullMarked
package dev.propriety.core.facts;

import org.jspecify.annotations.NullMarked;
