/** Internal: what code outside a package can reach, and what a framework needs it to. */
@NullMarked
package dev.propriety.core.facts.exposure;

import org.jspecify.annotations.NullMarked;
