/** Internal: asks Maven about a project, without building it or writing into it. */
@NullMarked
package dev.propriety.runner.lint.maven;

import org.jspecify.annotations.NullMarked;
