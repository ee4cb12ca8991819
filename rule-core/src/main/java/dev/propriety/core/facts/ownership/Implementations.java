package dev.propriety.core.facts.ownership;

import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.names.JavaMethods;
import dev.propriety.core.flow.Body;
import dev.propriety.core.flow.Closure;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.Invocation;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Return;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.model.TypeDetails;
import dev.propriety.core.symbols.TypeNames;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The classes that a value of an abstract type can have, where they can be listed: those that a
 * sealed type permits, and those in the type's own top-level class.
 */
final class Implementations {
  private static final int MAX_TYPES = 24;

  private final Facts facts;
  private final String root;
  private final List<String> classes = new ArrayList<>();
  private boolean closed = true;
  private boolean known = true;

  Implementations(String root, Facts facts) {
    this.facts = facts;
    this.root = root;
    List<String> types = new ArrayList<>(List.of(root));
    for (int i = 0; known && i < types.size(); i++) {
      TypeDecl type =
          i == MAX_TYPES || TypeNames.isJdk(types.get(i))
              ? null
              : facts.program().type(types.get(i));
      known = type != null;
      for (String subtype : type == null ? List.<String>of() : visit(type)) {
        if (!types.contains(subtype)) {
          types.add(subtype);
        }
      }
    }
    known = known && !mayBeFunctionIn(facts.program().type(root));
  }

  /** None if they are unknown. */
  List<String> classes() {
    return known ? classes : List.of();
  }

  /** Whether the language rules out further direct implementations. */
  boolean isClosed() {
    return closed;
  }

  /** Whether the top-level class around this one has an implementation that is not listed. */
  boolean areExtendedNear(TypeDecl user) {
    if (closed || TypeNames.shareTopLevel(user.name(), root)) {
      return false;
    }
    for (TypeDecl type : facts.nestOf(user).types()) {
      if (facts.program().isSubtype(type.name(), root)) {
        return true;
      }
    }
    return mayBeFunctionIn(user);
  }

  /** Lists the type if it has objects of its own, and gives its direct subtypes. */
  private List<String> visit(TypeDecl type) {
    // Only some analyzers call an enum abstract, but all show its abstract methods.
    boolean isAbstract =
        type.kind() == TypeDetails.Kind.ENUM
            ? hasAbstractMethod(type)
            : type.has(Modifier.ABSTRACT | Modifier.INTERFACE);
    if (!isAbstract) {
      classes.add(type.name());
    }
    if (!type.details().permittedSubtypes().isEmpty()) {
      return type.details().permittedSubtypes();
    }
    List<String> subtypes = new ArrayList<>();
    for (TypeDecl other : facts.nestOf(type).types()) {
      if (type.name().equals(other.superclass()) || other.interfaces().contains(type.name())) {
        subtypes.add(other.name());
      }
    }
    if (isAbstract) {
      known = !subtypes.isEmpty();
      closed &= isConfinedToNest(type);
    }
    return subtypes;
  }

  private static boolean hasAbstractMethod(TypeDecl type) {
    for (MethodDecl method : type.methods()) {
      if (method.has(Modifier.ABSTRACT)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isConfinedToNest(TypeDecl type) {
    boolean hidden = !type.constructors().isEmpty();
    for (MethodDecl constructor : type.constructors()) {
      hidden &= constructor.isPrivate();
    }
    return hidden || type.isPrivate() || type.details().nesting() == TypeDetails.Nesting.LOCAL;
  }

  /** Whether a lambda or method reference in that type's top-level class may implement the root. */
  private boolean mayBeFunctionIn(@Nullable TypeDecl near) {
    MethodDecl function = soleAbstractMethod();
    for (TypeDecl type :
        near == null || function == null ? List.<TypeDecl>of() : facts.nestOf(near).types()) {
      for (Code code : facts.codes().in(type)) {
        for (Op op : code.body().ops()) {
          if (op instanceof Closure closure
              && function != null
              && mayImplement(closure, function, code)) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** Null if the root has more than one, or is no interface that a lambda can implement. */
  private @Nullable MethodDecl soleAbstractMethod() {
    TypeDecl type = facts.program().type(root);
    if (type == null
        || type.kind() != TypeDetails.Kind.INTERFACE
        || !type.details().permittedSubtypes().isEmpty()) {
      return null;
    }
    MethodDecl sole = null;
    for (String name : facts.program().ancestry(root)) {
      TypeDecl ancestor = name.equals(TypeNames.OBJECT) ? null : facts.program().type(name);
      for (MethodDecl method : ancestor == null ? List.<MethodDecl>of() : ancestor.methods()) {
        if (method.has(Modifier.ABSTRACT)
            && !JavaMethods.treatsAsValue(method.ref())
            && facts.program().methodOn(root, method.ref()) == method) {
          if (sole != null && !sole.name().equals(method.name())) {
            return null;
          }
          sole = sole == null ? method : sole;
        }
      }
    }
    return sole;
  }

  /** The model gives a function no type, so the places that it is put in must rule the root out. */
  private boolean mayImplement(Closure closure, MethodDecl function, Code code) {
    Body lambda = closure.body();
    if (lambda != null && lambda.parameters().size() != function.parameterTypes().size()) {
      return false;
    }
    for (Op use : facts.origins().usesOf(closure)) {
      String slot = slotOf(closure, use, code);
      if (slot.equals(TypeNames.OBJECT)
          || slot.equals(TypeNames.UNRESOLVED)
          || facts.program().isSubtype(slot, root)
          || facts.program().isSubtype(root, slot)) {
        return true;
      }
    }
    return false;
  }

  /** The declared type as which the operation takes the function. */
  private static String slotOf(Closure closure, Op use, Code code) {
    if (use instanceof FieldWrite write) {
      return write.field().type();
    }
    if (use instanceof Return && !code.isDeferred()) {
      return code.method().returnType();
    }
    if (!(use instanceof Invocation call)) {
      return TypeNames.OBJECT;
    }
    List<String> types = call.method().parameterTypes();
    int index = call.arguments().indexOf(closure);
    if (index >= 0 && index < types.size()) {
      return types.get(index);
    }
    return call.receiver() == closure ? call.method().owner() : TypeNames.OBJECT;
  }
}
