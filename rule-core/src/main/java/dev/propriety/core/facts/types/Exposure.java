package dev.propriety.core.facts.types;

import dev.propriety.core.catalogue.TypeTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.names.Convention;
import dev.propriety.core.model.Annotation;
import dev.propriety.core.model.Declaration;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.model.TypeDetails;
import dev.propriety.core.symbols.TypeNames;
import java.lang.reflect.Modifier;
import java.util.HashSet;
import java.util.Set;

/** Which types and fields are open to code outside their package by their author's choice. */
public final class Exposure {
  private final Facts facts;

  private Exposure(Facts facts) {
    this.facts = facts;
  }

  public static Exposure of(Facts facts) {
    return new Exposure(facts);
  }

  /** Whether the field is public, in a nameable type, and no framework asks for that. */
  public boolean isOpenByChoice(FieldDecl field) {
    return field.isPublic()
        && isNameableOutsidePackage(field.owner())
        && !isManaged(field)
        && !belongsToFramework(field.owner());
  }

  /** Whether the type and all that enclose it are public, or protected in an extensible class. */
  public boolean isNameableOutsidePackage(TypeDecl type) {
    TypeDecl inner = type;
    while (inner.details().nesting() == TypeDetails.Nesting.MEMBER) {
      TypeDecl outer = facts.program().enclosingType(inner);
      if (outer == null || !(inner.isPublic() || isOpenToSubclasses(inner, outer))) {
        return false;
      }
      inner = outer;
    }
    return inner.details().nesting() == TypeDetails.Nesting.TOP_LEVEL && inner.isPublic();
  }

  /** Whether it is public, or package-private in a class that only its package can name. */
  public boolean isForUsers(MethodDecl method) {
    return method.isPublic()
        || (!method.has(Modifier.PRIVATE | Modifier.PROTECTED)
            && !isNameableOutsidePackage(method.owner()));
  }

  private static boolean isOpenToSubclasses(TypeDecl member, TypeDecl outer) {
    return member.has(Modifier.PROTECTED)
        && outer.kind() == TypeDetails.Kind.CLASS
        && !outer.isFinal();
  }

  /** Whether an annotation suggests that a framework reads or writes it. */
  public boolean isManaged(Declaration declaration) {
    for (Annotation annotation : declaration.annotations()) {
      if (!facts.api().has(annotation.type(), TypeTrait.INERT_ANNOTATION)) {
        return true;
      }
    }
    return false;
  }

  private boolean belongsToFramework(TypeDecl type) {
    boolean isBound = facts.api().has(type.name(), TypeTrait.PUBLIC_FIELDS);
    // A binder needs an annotation only on the fields whose names differ.
    for (FieldDecl field : type.fields()) {
      isBound |= field.isPublic() && facts.api().marks(field, TypeTrait.PUBLIC_FIELDS);
    }
    if (isBound) {
      return true;
    }
    Set<String> seen = new HashSet<>();
    for (String name = type.name(); name != null && !TypeNames.isJdk(name) && seen.add(name); ) {
      TypeDecl ancestor = facts.program().type(name);
      // A missing superclass may be a framework's.
      if (ancestor == null || facts.api().marks(ancestor, TypeTrait.PUBLIC_FIELDS)) {
        return true;
      }
      name = ancestor.superclass();
    }
    return false;
  }

  /** Whether its package's name tells users to keep out. */
  public static boolean liesInInnerPackage(TypeDecl type) {
    for (String part : TypeNames.packageOf(type.name()).split("\\.", -1)) {
      if (Convention.INNER_PACKAGE.matches(part)) {
        return true;
      }
    }
    return false;
  }
}
