/** Internal: the packaged jars in users' builds, and the manual's snippets that set them up. */
@NullMarked
package dev.propriety.consumers;

import org.jspecify.annotations.NullMarked;
