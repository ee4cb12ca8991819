/** Internal: the rules as Error Prone checks. Users know only their names and options. */
@NullMarked
package dev.propriety.errorprone;

import org.jspecify.annotations.NullMarked;
