/** Internal: starts the real analyzers, each in its own process, and reads what they report. */
@NullMarked
package dev.propriety.runner;

import org.jspecify.annotations.NullMarked;
