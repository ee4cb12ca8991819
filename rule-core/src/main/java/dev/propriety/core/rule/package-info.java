/** Internal: what a rule is and what it yields. */
@NullMarked
package dev.propriety.core.rule;

import org.jspecify.annotations.NullMarked;
