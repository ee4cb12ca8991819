/** Internal: three-valued answers, and the code of a method or of a top-level class. */
@NullMarked
package dev.propriety.core.facts.base;

import org.jspecify.annotations.NullMarked;
