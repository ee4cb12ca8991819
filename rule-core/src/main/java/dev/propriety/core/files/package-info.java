/** Internal: the text files that users give to the pack. */
@NullMarked
package dev.propriety.core.files;

import org.jspecify.annotations.NullMarked;
