/** Internal: the wide corpus and the blind rounds, which the core alone is run on. */
@NullMarked
package dev.propriety.corpus.wide;

import org.jspecify.annotations.NullMarked;
