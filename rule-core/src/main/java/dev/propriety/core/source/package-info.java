/**
 * Internal: lowers Java source to the form that a class file gives, for any syntax tree.
 *
 * <p>A front end implements {@link dev.propriety.core.source.Syntax}, which describes one node at a
 * time, and asks {@link dev.propriety.core.source.SourceClass} for bodies. A symbol is any object
 * that stands for one local variable; symbols are compared with {@code equals}.
 */
@NullMarked
package dev.propriety.core.source;

import org.jspecify.annotations.NullMarked;
