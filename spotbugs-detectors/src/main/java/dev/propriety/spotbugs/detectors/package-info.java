/** Internal: one detector for each rule, because SpotBugs switches detectors by their class. */
@NullMarked
package dev.propriety.spotbugs.detectors;

import org.jspecify.annotations.NullMarked;
