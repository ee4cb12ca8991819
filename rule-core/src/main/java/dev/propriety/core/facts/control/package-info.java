/** Internal: under which conditions an operation runs, and what can follow it. */
@NullMarked
package dev.propriety.core.facts.control;

import org.jspecify.annotations.NullMarked;
