/** Internal: the rules about public mutable state. */
@NullMarked
package dev.propriety.core.rules.fields;

import org.jspecify.annotations.NullMarked;
