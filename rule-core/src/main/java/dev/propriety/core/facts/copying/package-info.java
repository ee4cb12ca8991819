/** Internal: which constructors and methods copy an object, and what each transfers from where. */
@NullMarked
package dev.propriety.core.facts.copying;

import org.jspecify.annotations.NullMarked;
