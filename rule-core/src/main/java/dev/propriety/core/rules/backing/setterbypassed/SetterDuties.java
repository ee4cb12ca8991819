package dev.propriety.core.rules.backing.setterbypassed;

import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import java.util.List;
import java.util.Set;

/**
 * What a field's setter does besides storing its argument.
 *
 * @param invalidated the dirty flags, caches and versions that it resets
 */
record SetterDuties(
    MethodDecl setter,
    FieldDecl field,
    Demands demands,
    Set<Duty> all,
    List<FieldDecl> invalidated) {}
