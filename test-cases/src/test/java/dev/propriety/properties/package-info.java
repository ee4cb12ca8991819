/** Internal: generated classes, whose findings must not depend on how they are written. */
@NullMarked
package dev.propriety.properties;

import org.jspecify.annotations.NullMarked;
