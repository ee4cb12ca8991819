/** Internal: runs the core on class files in this JVM, with no analyzer around it. */
@NullMarked
package dev.propriety.standalone;

import org.jspecify.annotations.NullMarked;
