/** Internal: PublicMutableContents and what only it asks. */
@NullMarked
package dev.propriety.core.rules.fields.publicmutablecontents;

import org.jspecify.annotations.NullMarked;
