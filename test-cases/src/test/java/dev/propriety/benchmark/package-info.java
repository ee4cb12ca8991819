/** Internal: what the pack costs in each analyzer. See {@code docs/performance.md}. */
@NullMarked
package dev.propriety.benchmark;

import org.jspecify.annotations.NullMarked;
