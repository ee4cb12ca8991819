/**
 * Internal: a method body as a control-flow graph in which each value knows its origin.
 *
 * <p>The form is what source and class files have in common. There are no local variables, casts,
 * primitive conversions, boxing or monitors: a use points at the value itself, or at a {@link
 * dev.propriety.core.flow.Merge} where paths meet. Conditions used as values are branches that
 * merge 1 and 0; for-each loops are iterator calls or array reads; array initialisers and variable
 * arguments are an allocation and writes; a {@code finally} block is repeated on each way out. An
 * operation knows whether a {@code synchronized} statement encloses it, but not on what.
 */
@NullMarked
package dev.propriety.core.flow;

import org.jspecify.annotations.NullMarked;
