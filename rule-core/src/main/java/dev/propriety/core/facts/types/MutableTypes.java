package dev.propriety.core.facts.types;

import dev.propriety.core.catalogue.TypeTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.flow.Computation;
import dev.propriety.core.flow.Constant;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.symbols.TypeNames;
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

  public boolean isMutableValue(String type) {
    return isKnownMutableValue(type) || isMutableDataClass(type);
  }

  /** An array or a catalogued mutable type, but none that exists to be shared. */
  public boolean isKnownMutableValue(String type) {
    return TypeNames.isArray(type)
        || (!TypeNames.isScalar(type)
            && facts.api().has(type, TypeTrait.MUTABLE_TYPE)
            && !facts.api().has(type, TypeTrait.SHARED_TYPE)
            && (TypeNames.isJdk(type) || !isCollection(type) || extendsConcreteCollection(type)));
  }

  public boolean isCollection(String type) {
    return facts.api().has(type, TypeTrait.CONTAINER_TYPE);
  }

  /** An array or a collection. */
  public boolean hasElements(String type) {
    return TypeNames.isArray(type) || isCollection(type);
  }

  /** Whether the value may be an object with state, as opposed to a number or a string. */
  public static boolean mayHaveState(Value value) {
    String type = value.type();
    return !(value instanceof Constant || value instanceof Computation)
        && (type == null || !TypeNames.isScalar(type));
  }

  /** Whether objects of the type are certain or likely to keep their state, as JDK values do. */
  public boolean isUnchanging(String type) {
    return TypeNames.isScalar(type)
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
    TypeDecl declared =
        TypeNames.isScalar(type) || TypeNames.isJdk(type) ? null : facts.program().type(type);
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
