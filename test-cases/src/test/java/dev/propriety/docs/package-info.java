/** Internal: keeps the manual in step with the rules and their cases. */
@NullMarked
package dev.propriety.docs;

import org.jspecify.annotations.NullMarked;
