package dev.propriety.core.facts.calls;

import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.values.Origins;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Invocation;
import dev.propriety.core.flow.New;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.Program;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.model.TypeDetails;
import dev.propriety.core.symbols.TypeNames;
import java.lang.reflect.Modifier;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Which method an invocation runs. Resolving reads the callee's class, so rule out calls by cheaper
 * means first. A null target is unknown: its class is missing, or generics hide which one runs.
 */
public final class Calls {
  private final Program program;
  private final Origins origins;

  public Calls(Program program, Origins origins) {
    this.program = program;
    this.origins = origins;
  }

  /** The declaration for a new receiver's class, else for its static type. It may be abstract. */
  public @Nullable MethodDecl targetOf(Invocation call) {
    String created = classOfNewReceiver(call);
    return created != null ? targetOf(call, created) : program.method(call.method());
  }

  /** The receiver's class, if the same code has made it with {@code new}. */
  public @Nullable String classOfNewReceiver(Invocation call) {
    Value receiver = call.receiver();
    return receiver != null && origins.single(receiver) instanceof New created
        ? created.type()
        : null;
  }

  /** The declaration that runs if the receiver is of that class. */
  public @Nullable MethodDecl targetOf(Invocation call, String receiverClass) {
    MethodDecl declared = program.method(call.method());
    return isVirtual(call, declared) ? program.methodOn(receiverClass, call.method()) : declared;
  }

  /** What a call at the end of the path runs, given that {@code this} may be of a subclass. */
  public @Nullable MethodDecl targetOf(Invocation call, CallPath path) {
    String owner = path.method().owner().name();
    String self = path.receiverClass();
    return path.isOnSelf(call) && !self.equals(owner) && program.isSubtype(self, owner)
        ? targetOf(call, self)
        : targetOf(call);
  }

  /** The code that the invocation runs; null if that is unknown. */
  public @Nullable Code codeRunBy(Invocation call) {
    MethodDecl target = targetOf(call);
    return target == null ? null : Code.of(target);
  }

  /** Whether the callee's {@code throws} clause names the exception or a subtype. */
  public boolean declares(Invocation call, String exception) {
    MethodDecl callee = program.method(call.method());
    for (String thrown : callee == null ? List.<String>of() : callee.thrownTypes()) {
      if (program.isSubtype(thrown, exception)) {
        return true;
      }
    }
    return false;
  }

  /** Whether it calls a helper: a method of {@code this}, or a static one of the same file. */
  public boolean isHelperCall(Op op, MethodDecl caller) {
    return op instanceof Call call
        && !TypeNames.isJdk(call.method().owner())
        && (call.receiver() == null
            ? TypeNames.shareTopLevel(call.method().owner(), caller.owner().name())
            : origins.isThis(call.receiver()));
  }

  /** Whether the invocation may run code that is not the JDK's, judged without reading a class. */
  public static boolean leavesJdk(Invocation call) {
    String owner = call.receiver() instanceof New created ? created.type() : call.method().owner();
    return !TypeNames.isJdk(owner) && !TypeNames.isArray(owner);
  }

  /** Whether the receiver's class decides what runs; true also for an unknown declaration. */
  public static boolean isVirtual(Invocation call, @Nullable MethodDecl declared) {
    return call instanceof Call invoked
        && !invoked.isViaSuper()
        && !call.method().isConstructor()
        && (declared == null || isOverridable(declared));
  }

  /** Whether a subclass can replace the method. */
  public static boolean isOverridable(MethodDecl method) {
    TypeDecl owner = method.owner();
    return !method.has(Modifier.PRIVATE | Modifier.STATIC | Modifier.FINAL)
        && !method.isConstructor()
        && !owner.isFinal()
        && (owner.kind() != TypeDetails.Kind.ENUM || method.has(Modifier.ABSTRACT))
        && owner.details().nesting() != TypeDetails.Nesting.ANONYMOUS;
  }
}
