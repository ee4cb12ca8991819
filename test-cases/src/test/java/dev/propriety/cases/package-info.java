/** Internal: runs the shared cases in the three analyzers and compares them with their markers. */
@NullMarked
package dev.propriety.cases;

import org.jspecify.annotations.NullMarked;
