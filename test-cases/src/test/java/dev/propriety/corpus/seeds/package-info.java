/**
 * Internal: finds places for faults in source code. It uses javac's parser and nothing of the pack,
 * so that the measure of recall is independent of the rules.
 */
@NullMarked
package dev.propriety.corpus.seeds;

import org.jspecify.annotations.NullMarked;
