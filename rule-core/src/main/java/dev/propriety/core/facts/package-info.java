/** Internal: questions about classes and methods that rules share, each answered on demand. */
@NullMarked
package dev.propriety.core.facts;

import org.jspecify.annotations.NullMarked;
