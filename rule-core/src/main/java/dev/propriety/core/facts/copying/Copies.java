package dev.propriety.core.facts.copying;

import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.Nest;
import dev.propriety.core.facts.Site;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.Op;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.MethodRef;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.model.TypeNames;
import dev.propriety.core.rule.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the copy constructors and copying methods of a class. */
public final class Copies {
  private static final Set<String> METHOD_NAMES =
      Set.of(
          "clone",
          "copy",
          "copyOf",
          "deepCopy",
          "deepClone",
          "shallowCopy",
          "shallowClone",
          "createCopy",
          "makeCopy",
          "newCopy",
          "getCopy",
          "duplicate");
  private static final MethodRef CLONE =
      new MethodRef(TypeNames.OBJECT, "clone", List.of(), TypeNames.OBJECT);

  private final Facts facts;
  private final Map<TypeDecl, List<Copy>> declared = new HashMap<>();

  private Copies(Facts facts) {
    this.facts = facts;
  }

  public static Copies of(Facts facts) {
    Copies known = facts.recall(Copies.class);
    return known != null ? known : facts.remember(new Copies(facts));
  }

  /** The type's own copies, without wrappers and links that merely take its type. */
  public List<Copy> declaredIn(TypeDecl type) {
    List<Copy> copies = declared.get(type);
    if (copies == null) {
      copies = new ArrayList<>(0);
      for (MethodDecl method : type.methods()) {
        Copy copy = hasCopySignature(method) ? CopyTracer.trace(method, type, facts) : null;
        if (copy != null) {
          copies.add(copy);
        }
      }
      declared.put(type, copies);
    }
    return copies;
  }

  /** What a {@code clone()} inherited from outside the JDK does to an object of the type. */
  public @Nullable Copy inheritedClone(TypeDecl type) {
    String parent = type.superclass();
    if (parent == null
        || TypeNames.isJdk(parent)
        || !facts.program().isSubtype(type.name(), "java.lang.Cloneable")) {
      return null;
    }
    MethodDecl clone = facts.program().methodOn(type.name(), CLONE);
    return clone == null || clone.owner() == type || TypeNames.isJdk(clone.owner().name())
        ? null
        : CopyTracer.trace(clone, type, facts);
  }

  /** Whether the type offers a way to copy it, which shows that it is a value. */
  public boolean isCopyable(TypeDecl type) {
    for (MethodDecl method : type.methods()) {
      if (hasCopySignature(method) && method.parameterTypes().size() <= 1) {
        return true;
      }
    }
    return facts.program().isSubtype(type.name(), "java.lang.Cloneable");
  }

  /** Whether the copy is private, and each of its callers goes on to assign the field. */
  public boolean isFinishedByCallers(Copy copy, FieldDecl field) {
    if (!copy.method().isPrivate()) {
      return false;
    }
    Nest nest = facts.nestOf(copy.type());
    Set<MethodDecl> assigning = new HashSet<>();
    for (Site<FieldWrite> write : nest.writesOf(field)) {
      if (!write.op().isInitialiser()) {
        assigning.add(write.method());
      }
    }
    for (MethodDecl setter : facts.accessors().settersOf(field)) {
      for (Site<Op> call : nest.callersOf(setter)) {
        assigning.add(call.method());
      }
    }
    List<Site<Op>> callers = nest.callersOf(copy.method());
    for (Site<Op> caller : callers) {
      if (!assigning.contains(caller.method())) {
        return false;
      }
    }
    return !callers.isEmpty();
  }

  /** "The copy constructor of Order" or "clone()", for the start of a message. */
  public static String nameOf(MethodDecl method) {
    return method.isConstructor()
        ? "The copy constructor of " + Names.of(method.owner())
        : Names.of(method);
  }

  static boolean isCopyName(String name) {
    return METHOD_NAMES.contains(name);
  }

  static boolean hasCopySignature(MethodDecl method) {
    if (method.isConstructor()) {
      return sourceParameterOf(method) >= 0;
    }
    if (!isCopyName(method.name()) || method.returnType().equals(TypeNames.VOID)) {
      return false;
    }
    return method.isStatic()
        ? method.parameterTypes().size() == 1 && sourceParameterOf(method) == 0
        : method.parameterTypes().isEmpty();
  }

  /** The index of the only parameter of the method's own class, or -1. */
  static int sourceParameterOf(MethodDecl method) {
    String own = method.owner().name();
    int index = method.parameterTypes().indexOf(own);
    return index == method.parameterTypes().lastIndexOf(own) ? index : -1;
  }
}
