package dev.propriety.core.rules.fields;

import dev.propriety.core.catalogue.MethodTrait;
import dev.propriety.core.catalogue.TypeTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.control.Endings;
import dev.propriety.core.facts.effects.EffectSummary;
import dev.propriety.core.facts.effects.Effects;
import dev.propriety.core.facts.effects.FieldEffect;
import dev.propriety.core.facts.fields.CachedWork;
import dev.propriety.core.facts.fields.LazyFields;
import dev.propriety.core.facts.names.Convention;
import dev.propriety.core.facts.names.JavaMethods;
import dev.propriety.core.facts.ownership.Lineage;
import dev.propriety.core.facts.ownership.Ownership;
import dev.propriety.core.facts.types.MutableTypes;
import dev.propriety.core.facts.types.Services;
import dev.propriety.core.flow.Body;
import dev.propriety.core.flow.Branch;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.This;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.model.TypeDetails;
import dev.propriety.core.symbols.TypeNames;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The public methods by which a value, such as a vector or an amount, is changed in place. */
public final class InPlaceOperations {
  /** How many objects deep a value is searched for collaborators. */
  private static final int MAX_NESTING = 2;

  private final String exact;
  private final Facts facts;
  private final List<MethodDecl> methods = new ArrayList<>();

  private InPlaceOperations(String exact, Facts facts) {
    this.exact = exact;
    this.facts = facts;
  }

  /** Whether an object held as that type may have such methods, judged without reading code. */
  public static boolean mayExistOn(String type, Facts facts) {
    return !TypeNames.isScalar(type)
        && !TypeNames.isArray(type)
        && !TypeNames.isJdk(type)
        && new InPlaceOperations(type, facts).holdsOnlyData(type, MAX_NESTING);
  }

  /** One that an object of the exact class offers to whoever holds it as the other type. */
  static @Nullable MethodDecl plainestOf(String exact, String heldAs, Facts facts) {
    InPlaceOperations value = new InPlaceOperations(exact, facts);
    if (!mayExistOn(exact, facts) || !value.collectMethods()) {
      return null;
    }
    MethodDecl plainest = null;
    for (MethodDecl method : value.methods) {
      if ((plainest == null || precedes(method, plainest))
          && facts.program().methodOn(heldAs, method.ref()) != null
          && value.changesValue(method)) {
        plainest = method;
      }
    }
    return plainest;
  }

  /** Class files and source list members in different orders, so names decide. */
  private static boolean precedes(MethodDecl one, MethodDecl other) {
    return one.name().compareTo(other.name()) < 0;
  }

  /** A class that works with other objects, or that is made for threads, is meant to be shared. */
  private boolean holdsOnlyData(String name, int depth) {
    TypeDecl type = facts.program().type(name);
    if (type == null
        || type.kind() != TypeDetails.Kind.CLASS
        || !facts.program().isFullyKnown(name)
        || Services.include(type, facts.api())
        || MutableTypes.of(facts).isCollection(name)
        || facts.program().isSubtype(name, TypeNames.THROWABLE)) {
      return false;
    }
    for (FieldDecl field : facts.program().instanceFieldsOf(name)) {
      if (field.has(Modifier.VOLATILE) || !isData(field.type(), depth)) {
        return false;
      }
    }
    return true;
  }

  private boolean isData(String type, int depth) {
    if (TypeNames.isScalar(type) || TypeNames.isArray(type)) {
      return true;
    }
    if (TypeNames.isJdk(type)) {
      return !facts.api().has(type, TypeTrait.SHARED_TYPE)
          && !facts.api().has(type, TypeTrait.STREAM_TYPE);
    }
    return type.equals(exact)
        || facts.program().isSubtype(type, TypeNames.ENUM)
        || (depth > 0 && holdsOnlyData(type, depth - 1));
  }

  /** False if a method shows that the object is made for threads, or is meant to be frozen. */
  private boolean collectMethods() {
    for (MethodDecl method : facts.program().methodsOutsideJdk(exact)) {
      if (method.isStatic() || method.isConstructor() || !method.isPublic()) {
        continue;
      }
      if (method.has(Modifier.SYNCHRONIZED)) {
        return false;
      }
      if (facts.program().methodOn(exact, method.ref()) == method) {
        if (freezes(method)) {
          return false;
        }
        methods.add(method);
      }
    }
    return true;
  }

  /** An override that only throws. */
  private boolean freezes(MethodDecl method) {
    Body body = facts.program().overriddenBy(method).isEmpty() ? null : method.body();
    return body != null && !new Endings(body).canReturn();
  }

  /** Queries only fill caches and scratch space. */
  private boolean isCommand(MethodDecl method) {
    return method.returnType().equals(TypeNames.VOID)
        || (!method.returnType().equals(TypeNames.OBJECT)
            && facts.program().isSubtype(exact, method.returnType()));
  }

  /**
   * Not one that copies or reads the object in, nor a setter of a class that is more than numbers
   * and text.
   */
  private boolean isOperation(MethodDecl method) {
    return isCommand(method)
        && !JavaMethods.buildsObject(method)
        && !Convention.GETTER.matches(method.name())
        && !Convention.COPYING_HELPER.matches(method.name())
        && !readsObjectIn(method)
        && (!Convention.SETTER.matches(method.name()) || holdsOnlyScalars());
  }

  private boolean readsObjectIn(MethodDecl method) {
    for (String type : method.parameterTypes()) {
      if (facts.api().isJdkType(type, TypeTrait.CURSOR_TYPE)) {
        return true;
      }
    }
    return method.thrownTypes().contains(TypeNames.IO_EXCEPTION);
  }

  private boolean holdsOnlyScalars() {
    for (FieldDecl field : facts.program().instanceFieldsOf(exact)) {
      if (!TypeNames.isScalar(field.type())) {
        return false;
      }
    }
    return true;
  }

  /** A collection that a constructor was given may be unmodifiable. */
  private boolean acceptsChanges(FieldDecl field) {
    if (!MutableTypes.of(facts).isCollection(field.type())) {
      return true;
    }
    for (Lineage stored : Ownership.of(facts).storedIn(field)) {
      if (stored.is(Lineage.Mark.READ_ONLY)
          || !(stored.isNew() || stored.kind() == Lineage.Kind.NULL)) {
        return false;
      }
    }
    return true;
  }

  private boolean changesValue(MethodDecl method) {
    if (!isOperation(method)) {
      return false;
    }
    EffectSummary summary = Effects.of(facts).summaryOf(method);
    for (FieldDecl field : summary.fields()) {
      for (FieldEffect effect : field.isStatic() ? List.<FieldEffect>of() : summary.on(field)) {
        if (effect.own()
            && effect.kind() != FieldEffect.Kind.READS
            && acceptsChanges(field)
            && !CachedWork.of(facts).fillsCache(effect.op(), effect.site().code())
            && isPartOfValue(field, method)) {
          return !mayBeRefused(summary);
        }
      }
    }
    return false;
  }

  /** Users see the field, or the method is arithmetic: it takes or returns its own kind. */
  private boolean isPartOfValue(FieldDecl field, MethodDecl changing) {
    if (field.has(Modifier.TRANSIENT) || LazyFields.of(facts).isLazy(field)) {
      return false;
    }
    boolean returnsThis = facts.accessors().returnsThis(changing);
    if (!returnsThis && !changing.returnType().equals(TypeNames.VOID)) {
      return false;
    }
    if (field.isPublic() || returnsThis || changing.parameterTypes().contains(exact)) {
      return true;
    }
    for (MethodDecl method : methods) {
      boolean shows =
          JavaMethods.treatsAsValue(method.ref())
              || (method.parameterTypes().isEmpty()
                  && !method.returnType().equals(TypeNames.VOID)
                  && !method.returnType().equals(TypeNames.BOOLEAN));
      if (shows && Effects.of(facts).summaryOf(method).reads(field).isYes()) {
        return true;
      }
    }
    return false;
  }

  /**
   * As in {@code if (frozen) throw} and {@code if (this == ZERO) throw}, or in a subclass's hook.
   */
  private boolean mayBeRefused(EffectSummary summary) {
    for (Code code : summary.reached()) {
      if (!code.method().has(Modifier.PRIVATE | Modifier.STATIC)
          && !code.method().isConstructor()
          && facts.program().methodOn(exact, code.method().ref()) != code.method()) {
        return true;
      }
      for (Op op : code.body().ops()) {
        boolean tests =
            op instanceof Branch
                || (op instanceof Call call && facts.api().has(call.method(), MethodTrait.CHECKS));
        for (Value operand : tests ? op.operands() : List.<Value>of()) {
          if (operand instanceof This
              || (facts.origins().ownField(operand) != null
                  && TypeNames.BOOLEAN.equals(operand.type()))) {
            return true;
          }
        }
      }
    }
    return summary.notFound().isPossible();
  }
}
