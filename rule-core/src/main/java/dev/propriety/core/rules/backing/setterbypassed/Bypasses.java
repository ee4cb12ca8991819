package dev.propriety.core.rules.backing.setterbypassed;

import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.base.MultiMaps;
import dev.propriety.core.facts.base.Site;
import dev.propriety.core.flow.FieldAccess;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.This;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.rules.backing.BackingFieldAccess;
import dev.propriety.core.symbols.TypeNames;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The writes that go around one setter. */
record Bypasses(SetterDuties duties, List<Site<FieldWrite>> writes) {
  /** Those of the type's own fields, and those that it makes to fields of its superclasses. */
  static List<Bypasses> in(TypeDecl type, Facts facts) {
    List<Bypasses> found = new ArrayList<>();
    Map<TypeDecl, Setters> setters = new HashMap<>();
    Setters own = settersOf(type, setters, facts);
    for (FieldDecl field : type.fields()) {
      List<Site<FieldWrite>> writes = isOpen(field) ? own.writesAround(field) : List.of();
      SetterDuties duties = writes.isEmpty() ? null : own.dutiesFor(field);
      if (duties != null) {
        found.add(new Bypasses(duties, writes));
      }
    }
    for (Map.Entry<FieldDecl, List<Site<FieldWrite>>> inherited :
        inheritedWrites(type, facts).entrySet()) {
      FieldDecl field = inherited.getKey();
      Setters nearest = nearestWithSetter(type, field, setters, facts);
      SetterDuties duties = nearest == null ? null : nearest.dutiesFor(field);
      if (nearest != null && duties != null && isInherited(duties.setter(), type, facts)) {
        List<Site<FieldWrite>> writes = new ArrayList<>();
        for (Site<FieldWrite> write : inherited.getValue()) {
          if (nearest.goesAround(write, field)) {
            writes.add(write);
          }
        }
        found.add(new Bypasses(duties, writes));
      }
    }
    return found;
  }

  private static boolean isOpen(FieldDecl field) {
    return !field.isFinal() && !BackingFieldAccess.governs(field);
  }

  private static Map<FieldDecl, List<Site<FieldWrite>>> inheritedWrites(
      TypeDecl type, Facts facts) {
    Map<FieldDecl, List<Site<FieldWrite>>> writes = new LinkedHashMap<>();
    for (Code code : facts.codes().in(type)) {
      for (FieldAccess op : code.body().fieldAccesses()) {
        FieldDecl field =
            op instanceof FieldWrite write && write.receiver() instanceof This
                ? facts.program().field(write.field())
                : null;
        if (field != null
            && !TypeNames.isJdk(field.owner().name())
            && !Setters.liesInside(type, field.owner(), facts)
            && isOpen(field)) {
          MultiMaps.add(writes, field, new Site<>(code, (FieldWrite) op));
        }
      }
    }
    return writes;
  }

  /** An override speaks for the setter that it replaces. */
  private static @Nullable Setters nearestWithSetter(
      TypeDecl type, FieldDecl field, Map<TypeDecl, Setters> known, Facts facts) {
    TypeDecl heir = type;
    while (heir != null && !facts.program().isSubtype(heir.name(), field.owner().name())) {
      heir = facts.program().enclosingType(heir);
    }
    for (String name : heir == null ? Set.<String>of() : facts.program().ancestry(heir.name())) {
      TypeDecl ancestor = facts.program().type(name);
      Setters setters = ancestor == null ? null : settersOf(ancestor, known, facts);
      if (setters == null || ancestor == field.owner() || setters.guards(field)) {
        return setters;
      }
    }
    return null;
  }

  private static Setters settersOf(TypeDecl type, Map<TypeDecl, Setters> known, Facts facts) {
    Setters setters = known.get(type);
    if (setters == null) {
      setters = new Setters(type, facts);
      known.put(type, setters);
    }
    return setters;
  }

  private static boolean isInherited(MethodDecl setter, TypeDecl type, Facts facts) {
    String owner = setter.owner().name();
    return (setter.has(Modifier.PUBLIC | Modifier.PROTECTED)
            || (!setter.isPrivate()
                && TypeNames.packageOf(owner).equals(TypeNames.packageOf(type.name()))))
        && (!facts.program().isSubtype(type.name(), owner)
            || facts.program().methodOn(type.name(), setter.ref()) == setter);
  }
}
