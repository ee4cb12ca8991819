/** Internal: what lint needs to know of a Maven or Gradle project. */
@NullMarked
package dev.propriety.runner.lint.build;

import org.jspecify.annotations.NullMarked;
