package dev.propriety.core.facts.values;

import dev.propriety.core.catalogue.TypeTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.model.TypeNames;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.Map;

/** Whether a type is a mutable value: an array, a catalogued type or a plain data class. */
public final class MutableTypes {
  private final Facts facts;
  private final Map<TypeDecl, Boolean> dataClasses = new HashMap<>();

  private MutableTypes(Facts facts) {
    this.facts = facts;
  }

  public static MutableTypes of(Facts facts) {
    MutableTypes known = facts.recall(MutableTypes.class);
    return known != null ? known : facts.remember(new MutableTypes(facts));
  }

  /** Whether no object of the type can change, going by the name alone. Reads no class. */
  public static boolean isScalar(String type) {
    return TypeNames.isPrimitive(type) || type.equals(TypeNames.STRING);
  }

  public boolean isMutableValue(String type) {
    return isKnownMutableValue(type) || isMutableDataClass(type);
  }

  /** An array or a catalogued mutable type, but none that exists to be shared. */
  public boolean isKnownMutableValue(String type) {
    return TypeNames.isArray(type)
        || (!isScalar(type)
            && facts.api().has(type, TypeTrait.MUTABLE_TYPE)
            && !facts.api().has(type, TypeTrait.SHARED_TYPE)
            && (TypeNames.isJdk(type) || !isCollection(type) || extendsConcreteCollection(type)));
  }

  public boolean isCollection(String type) {
    return facts.program().isSubtype(type, "java.util.Collection")
        || facts.program().isSubtype(type, "java.util.Map");
  }

  /** Whether objects of the type are certain or likely to keep their state, as JDK values do. */
  public boolean isUnchanging(String type) {
    return isScalar(type)
        || (TypeNames.isJdk(type)
            && !TypeNames.isArray(type)
            && !facts.api().has(type, TypeTrait.MUTABLE_TYPE)
            && !facts.api().has(type, TypeTrait.SHARED_TYPE));
  }

  /**
   * A class that implements a collection itself may well reject changes. Only one that extends a
   * concrete mutable class of the JDK is known to accept them.
   */
  private boolean extendsConcreteCollection(String type) {
    for (String ancestor : facts.program().ancestry(type)) {
      TypeDecl declared = TypeNames.isJdk(ancestor) ? facts.program().type(ancestor) : null;
      if (declared != null
          && !declared.has(Modifier.ABSTRACT)
          && facts.api().has(ancestor, TypeTrait.MUTABLE_TYPE)) {
        return true;
      }
    }
    return false;
  }

  /** A plain data class whose code shows public non-final fields or field-storing setters. */
  public boolean isMutableDataClass(String type) {
    TypeDecl declared = isScalar(type) || TypeNames.isJdk(type) ? null : facts.program().type(type);
    if (declared == null) {
      return false;
    }
    Boolean known = dataClasses.get(declared);
    if (known == null) {
      known = DataClassShape.matches(declared, facts);
      dataClasses.put(declared, known);
    }
    return known;
  }
}
