/** Internal: what the lint command prints. */
@NullMarked
package dev.propriety.runner.lint.output;

import org.jspecify.annotations.NullMarked;
