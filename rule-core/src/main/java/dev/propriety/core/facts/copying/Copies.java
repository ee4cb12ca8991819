package dev.propriety.core.facts.copying;

import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.accessors.Accessors;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.base.Site;
import dev.propriety.core.facts.effects.Effects;
import dev.propriety.core.facts.names.Convention;
import dev.propriety.core.facts.names.JavaMethods;
import dev.propriety.core.facts.types.Exposure;
import dev.propriety.core.facts.types.MutableTypes;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Parameter;
import dev.propriety.core.flow.Return;
import dev.propriety.core.flow.This;
import dev.propriety.core.flow.Value;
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
    List<Copy> withers = new ArrayList<>(0);
    for (MethodDecl method : type.methods()) {
      if (hasWitherSignature(method)
          && facts.program().isSubtype(type.name(), method.returnType())
          && mayReturnAnother(method)) {
        Copy wither = CopyTracer.trace(new Copy(method, type, type), -1, facts);
        if (wither != null) {
          withers.add(wither);
        }
      }
    }
    return withers;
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

  /**
   * Whether it is a constructor that the object's users cannot call, since they know only a public
   * supertype, and that no copying method offers to them.
   */
  public boolean isBehindAnApi(MethodDecl copy) {
    TypeDecl type = copy.owner();
    if (!copy.isConstructor()
        || copy.isPublic()
        || Exposure.of(facts).isNameableOutsidePackage(type)) {
      return false;
    }
    for (Site<Op> caller : facts.nestOf(type).callersOf(copy)) {
      if (!caller.method().isConstructor() && !caller.method().isPrivate()) {
        return false;
      }
    }
    for (String name : facts.program().ancestry(type.name())) {
      TypeDecl above =
          TypeNames.isJdk(name) || TypeNames.shareTopLevel(name, type.name())
              ? null
              : facts.program().type(name);
      if (above != null && above.has(Modifier.INTERFACE) && above.isPublic()) {
        return true;
      }
    }
    return false;
  }

  /** Whether the copy is private, and each of its callers goes on to assign the field. */
  public boolean isFinishedByCallers(Copy copy, FieldDecl field) {
    if (!copy.method().isPrivate()) {
      return false;
    }
    List<Site<Op>> callers = facts.nestOf(copy.type()).callersOf(copy.method());
    for (Site<Op> caller : callers) {
      if (!finishes(caller.method(), field)) {
        return false;
      }
    }
    return !callers.isEmpty();
  }

  /** Itself, or in a helper such as an inherited {@code copyTo(target)}. */
  private boolean finishes(MethodDecl caller, FieldDecl field) {
    List<Code> codes = new ArrayList<>(facts.codes().of(caller));
    codes.addAll(Effects.of(facts).summaryOf(caller).reached());
    for (Code code : codes) {
      for (Op op : code.body().ops()) {
        Value target = Accessors.receiverOf(op);
        if (target != null
            && (code.method() == caller || facts.origins().single(target) instanceof Parameter)
            && assigns(op, field)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean assigns(Op op, FieldDecl field) {
    if (op instanceof FieldWrite write) {
      return !write.isInitialiser() && facts.origins().accesses(write, field);
    }
    MethodDecl callee = op instanceof Call call ? facts.program().method(call.method()) : null;
    return callee != null && facts.accessors().settersOf(field).contains(callee);
  }

  public static boolean hasCopySignature(MethodDecl method) {
    if (method.isConstructor()) {
      return sourceParameterOf(method) >= 0;
    }
    if (!Convention.COPY_METHOD.matches(method.name())
        || method.returnType().equals(TypeNames.VOID)) {
      return false;
    }
    return method.isStatic()
        ? method.parameterTypes().size() == 1 && sourceParameterOf(method) == 0
        : method.parameterTypes().isEmpty();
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

  /**
   * Whether it is no copy for users: it is not public, and its file uses it only to make something
   * else, such as a child context or a one-off connection.
   */
  public boolean servesOtherEnds(MethodDecl copy) {
    List<Site<Op>> uses = copy.isPublic() ? List.of() : facts.nestOf(copy.owner()).callersOf(copy);
    for (Site<Op> use : uses) {
      MethodDecl user = use.method();
      boolean hasSource = !user.isStatic() || user.parameterTypes().contains(copy.owner().name());
      boolean handsItOut =
          !user.isConstructor()
              && hasSource
              && facts.program().isSubtype(copy.owner().name(), user.returnType());
      // An owner's constructor copies its part.
      boolean keepsIt =
          user.isConstructor()
              && user.parameterTypes().contains(copy.owner().name())
              && !facts.program().isSubtype(user.owner().name(), copy.owner().name());
      if (handsItOut || keepsIt || (hasCopySignature(user) && user.parameterTypes().size() <= 1)) {
        return false;
      }
    }
    return !uses.isEmpty() && !Exposure.of(facts).isForUsers(copy);
  }
}
