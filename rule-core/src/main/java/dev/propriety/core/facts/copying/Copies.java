package dev.propriety.core.facts.copying;

import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.names.Convention;
import dev.propriety.core.facts.names.JavaMethods;
import dev.propriety.core.facts.types.MutableTypes;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Return;
import dev.propriety.core.flow.This;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.symbols.TypeNames;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the copy constructors and copying methods of a class. */
public final class Copies {

  private static final int NEAR_GENERATIONS = 3;

  private final Facts facts;
  private final Map<TypeDecl, List<Copy>> declared = new HashMap<>();
  private final Map<TypeDecl, List<Copy>> withers = new HashMap<>();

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

  /** The type's own {@code withX} methods that return a new object of the type. */
  public List<Copy> withersOf(TypeDecl type) {
    List<Copy> known = withers.get(type);
    if (known == null) {
      known = traceWithers(type);
      withers.put(type, known);
    }
    return known;
  }

  private List<Copy> traceWithers(TypeDecl type) {
    List<Copy> found = new ArrayList<>(0);
    for (MethodDecl method : type.methods()) {
      if (hasWitherSignature(method)
          && facts.program().isSubtype(type.name(), method.returnType())
          && mayReturnAnother(method)) {
        Copy wither = CopyTracer.trace(new Copy(method, type, type), -1, facts);
        if (wither != null) {
          found.add(wither);
        }
      }
    }
    return found;
  }

  /** Spares tracing the steps of fluent builders. */
  private static boolean mayReturnAnother(MethodDecl method) {
    for (Op op : method.ops()) {
      if (op instanceof Return exit && !(exit.value() instanceof This)) {
        return true;
      }
    }
    return false;
  }

  /** What a {@code clone()} inherited from outside the JDK does to an object of the type. */
  public @Nullable Copy inheritedClone(TypeDecl type) {
    String parent = type.superclass();
    if (parent == null
        || TypeNames.isJdk(parent)
        || !facts.program().isSubtype(type.name(), TypeNames.CLONEABLE)) {
      return null;
    }
    MethodDecl clone = facts.program().methodOn(type.name(), JavaMethods.CLONE);
    if (clone == null || clone.owner() == type || TypeNames.isJdk(clone.owner().name())) {
      return null;
    }
    Copy copy = CopyTracer.trace(clone, type, facts);
    return copy == null || isVestigial(copy) ? null : copy;
  }

  /**
   * A {@code clone()} that copies no part, and that the classes in between have ignored for their
   * own parts or for generations, is not in use this far down.
   */
  private boolean isVestigial(Copy inherited) {
    for (FieldDecl field : inherited.assignedFields()) {
      for (Transfer transfer : inherited.transfersTo(field)) {
        if (!transfer.value().isSameObjectAs(field)) {
          return false;
        }
      }
    }
    TypeDecl ancestor = inherited.type();
    for (int i = 0; i < NEAR_GENERATIONS; i++) {
      ancestor = facts.program().type(ancestor.superclass());
      if (ancestor == null || ancestor == inherited.method().owner()) {
        return false;
      }
      if (hasParts(ancestor)) {
        return true;
      }
    }
    return true;
  }

  private boolean hasParts(TypeDecl type) {
    for (FieldDecl field : type.fields()) {
      if (!field.isStatic() && !MutableTypes.of(facts).isUnchanging(field.type())) {
        return true;
      }
    }
    return false;
  }

  /** Whether the type offers a way to copy it, which shows that it is a value. */
  public boolean isCopyable(TypeDecl type) {
    for (MethodDecl method : type.methods()) {
      if (hasCopySignature(method) && method.parameterTypes().size() <= 1) {
        return true;
      }
    }
    return facts.program().isSubtype(type.name(), TypeNames.CLONEABLE);
  }

  /** False if the declarations rule out a copy: its own, an inherited one, or a helper's part. */
  public boolean mayCopy(TypeDecl type) {
    for (MethodDecl method : type.methods()) {
      if (hasCopySignature(method) || hasHelperSignature(method)) {
        return true;
      }
    }
    return facts.program().isSubtype(type.name(), TypeNames.CLONEABLE);
  }

  /** As in {@code copyTo(target)}, through which the copies of all subclasses take these fields. */
  public static boolean hasHelperSignature(MethodDecl method) {
    return (method.owner().has(Modifier.ABSTRACT) || method.has(Modifier.PROTECTED))
        && method.parameterTypes().size() == 1
        && sourceParameterOf(method) == 0
        && Convention.COPYING_HELPER.matches(method.name());
  }

  public static boolean hasCopySignature(MethodDecl method) {
    if (method.isConstructor()) {
      return sourceParameterOf(method) >= 0;
    }
    boolean takesOnlySource =
        method.isStatic()
            ? method.parameterTypes().size() == 1 && sourceParameterOf(method) == 0
            : method.parameterTypes().isEmpty();
    return takesOnlySource
        && Convention.COPY_METHOD.matches(method.name())
        && !method.returnType().equals(TypeNames.VOID);
  }

  static boolean hasWitherSignature(MethodDecl method) {
    return Convention.WITHER.matches(method.name())
        && !method.has(Modifier.STATIC | Modifier.PRIVATE)
        && !method.parameterTypes().isEmpty();
  }

  /** The index of the only parameter of the method's own class, or -1. */
  static int sourceParameterOf(MethodDecl method) {
    String own = method.owner().name();
    int index = method.parameterTypes().indexOf(own);
    return index == method.parameterTypes().lastIndexOf(own) ? index : -1;
  }
}
