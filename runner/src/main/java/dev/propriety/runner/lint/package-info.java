/** Internal: the lint command, which checks what it is given with the analyzer that fits. */
@NullMarked
package dev.propriety.runner.lint;

import org.jspecify.annotations.NullMarked;
