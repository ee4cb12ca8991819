package dev.propriety.core.rules.backing.setterbypassed;

import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import java.util.List;
import java.util.Set;

/**
 * What a field's setter does besides storing its argument.
 *
 * @param argument what it demands of a value
 * @param invalidated the dirty flags, caches and versions that it resets
 * @param derived the fields that it fills from its argument, and that nothing else would
 */
record SetterDuties(
    MethodDecl setter,
    FieldDecl field,
    Set<Duty> all,
    ArgumentTrace argument,
    List<FieldDecl> invalidated,
    List<FieldDecl> derived) {}
