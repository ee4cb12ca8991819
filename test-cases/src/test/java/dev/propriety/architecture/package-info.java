/** Internal: holds the modules to the dependencies that the architecture allows. */
@NullMarked
package dev.propriety.architecture;

import org.jspecify.annotations.NullMarked;
