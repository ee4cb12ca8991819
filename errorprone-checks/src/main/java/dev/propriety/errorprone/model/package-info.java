/**
 * Internal: javac's symbols and trees as the core's model.
 *
 * <p>The jar is built on JDK 17 and runs on later ones, so this code uses the {@code
 * com.sun.source} interfaces where it can, and of javac's internals only what has stayed the same.
 */
@NullMarked
package dev.propriety.errorprone.model;

import org.jspecify.annotations.NullMarked;
