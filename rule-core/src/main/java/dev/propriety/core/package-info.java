/** Internal: runs the rules for a front end. Nothing below this package is public API. */
@NullMarked
package dev.propriety.core;

import org.jspecify.annotations.NullMarked;
