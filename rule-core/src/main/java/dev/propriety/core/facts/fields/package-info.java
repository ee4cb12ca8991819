/** Internal: what a field is for: a setting, a cache, an identity, a collaborator. */
@NullMarked
package dev.propriety.core.facts.fields;

import org.jspecify.annotations.NullMarked;
