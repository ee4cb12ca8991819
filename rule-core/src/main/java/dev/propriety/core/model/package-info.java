/**
 * Internal: declarations as all three analyzers can describe them.
 *
 * <p>A type is named by its erased binary name: {@code java.util.Map$Entry}, {@code int}, {@code
 * byte[]}, {@code void}. Everything here is immutable once loaded, and may be shared by threads.
 */
@NullMarked
package dev.propriety.core.model;

import org.jspecify.annotations.NullMarked;
