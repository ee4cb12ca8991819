/** Internal: runs the rules on SpotBugs' class files and reports their findings as bugs. */
@NullMarked
package dev.propriety.spotbugs;

import org.jspecify.annotations.NullMarked;
