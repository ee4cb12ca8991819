/** Internal: reads a Gradle project. */
@NullMarked
package dev.propriety.runner.lint.gradle;

import org.jspecify.annotations.NullMarked;
