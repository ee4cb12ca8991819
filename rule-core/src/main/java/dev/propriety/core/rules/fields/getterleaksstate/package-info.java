/** Internal: GetterLeaksState and what only it asks. */
@NullMarked
package dev.propriety.core.rules.fields.getterleaksstate;

import org.jspecify.annotations.NullMarked;
