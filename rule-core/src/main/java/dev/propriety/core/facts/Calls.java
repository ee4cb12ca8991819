package dev.propriety.core.facts;

import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Invocation;
import dev.propriety.core.flow.New;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.Program;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.model.TypeDetails;
import java.lang.reflect.Modifier;
import org.jspecify.annotations.Nullable;

/** Which method an invocation runs. */
public final class Calls {
  private final Program program;
  private final Origins origins;

  Calls(Program program, Origins origins) {
    this.program = program;
    this.origins = origins;
  }

  /**
   * The declaration for the receiver's class where that is known, else for its static type. It may
   * be abstract. Reads the callee's class, so rule out calls by cheaper means first.
   */
  public @Nullable MethodDecl targetOf(Invocation invocation) {
    Value receiver = invocation.receiver();
    if (receiver != null
        && !invocation.method().isConstructor()
        && origins.single(receiver) instanceof New created) {
      MethodDecl declared = program.method(invocation.method());
      return declared != null && declared.isPrivate()
          ? declared
          : program.methodOn(created.type(), invocation.method());
    }
    return program.method(invocation.method());
  }

  /** The method of a call on the running or an enclosing object, {@code super} calls included. */
  public @Nullable MethodDecl targetOnThis(Op op) {
    return op instanceof Call call && origins.isThis(call.receiver())
        ? program.method(call.method())
        : null;
  }

  /** Whether a subclass can replace the method. */
  public static boolean isOverridable(MethodDecl method) {
    TypeDecl owner = method.owner();
    return !method.has(Modifier.PRIVATE | Modifier.STATIC | Modifier.FINAL)
        && !method.isConstructor()
        && !owner.isFinal()
        && owner.kind() != TypeDetails.Kind.ENUM
        && owner.details().nesting() != TypeDetails.Nesting.ANONYMOUS;
  }
}
