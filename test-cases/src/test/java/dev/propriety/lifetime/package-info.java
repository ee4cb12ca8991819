/** Internal: many analyses in one JVM, as in a build daemon, an IDE or a parallel Maven build. */
@NullMarked
package dev.propriety.lifetime;

import org.jspecify.annotations.NullMarked;
