/** Internal: runs the rules inside PMD. Rulesets name {@link ProprietyRule} and nothing else. */
@NullMarked
package dev.propriety.pmd;

import org.jspecify.annotations.NullMarked;
