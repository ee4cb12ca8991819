/** Internal: IncompleteCopy and what only it asks. */
@NullMarked
package dev.propriety.core.rules.copies.incompletecopy;

import org.jspecify.annotations.NullMarked;
