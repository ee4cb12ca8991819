/** Internal: writes what each analyzer needs to know of the rules. It runs only in the build. */
@NullMarked
package dev.propriety.generator;

import org.jspecify.annotations.NullMarked;
