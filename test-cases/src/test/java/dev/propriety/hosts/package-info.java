/** Internal: tests of what is particular to one analyzer. */
@NullMarked
package dev.propriety.hosts;

import org.jspecify.annotations.NullMarked;
