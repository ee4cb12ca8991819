/** Internal: findings that a user has recorded, so that only new ones are shown. */
@NullMarked
package dev.propriety.core.baseline;

import org.jspecify.annotations.NullMarked;
