/** Internal: facts about the JDK and libraries, read from text files. */
@NullMarked
package dev.propriety.core.catalogue;

import org.jspecify.annotations.NullMarked;
