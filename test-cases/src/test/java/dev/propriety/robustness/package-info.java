/** Internal: the three analyzers on damaged, unusual and very large inputs. */
@NullMarked
package dev.propriety.robustness;

import org.jspecify.annotations.NullMarked;
