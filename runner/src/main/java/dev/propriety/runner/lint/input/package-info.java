/** Internal: turns the paths on the command line into sources to compile and classes to read. */
@NullMarked
package dev.propriety.runner.lint.input;

import org.jspecify.annotations.NullMarked;
