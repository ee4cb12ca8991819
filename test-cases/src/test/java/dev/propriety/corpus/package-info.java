/** Internal: the rules on released libraries, against the findings in {@code test-cases/corpus}. */
@NullMarked
package dev.propriety.corpus;

import org.jspecify.annotations.NullMarked;
