/** Internal: how code names types, members and places. The model and the bodies share these. */
@NullMarked
package dev.propriety.core.symbols;

import org.jspecify.annotations.NullMarked;
