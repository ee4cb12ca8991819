package dev.propriety.core.facts.handouts;

import dev.propriety.core.facts.Code;
import dev.propriety.core.facts.ownership.Mutation;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Closure;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.Op;
import dev.propriety.core.model.MethodRef;
import dev.propriety.core.model.Position;
import dev.propriety.core.model.Program;
import dev.propriety.core.rule.Names;
import java.util.Objects;

/**
 * A mutation and the operation that makes it.
 *
 * @param op a write, a call, or a method reference that a call runs
 */
public record Change(Op op, Code code, Mutation mutation) {
  /** The operation itself, or the lambda around it that the given code creates. */
  public Op opIn(Code outer) {
    Op step = op;
    for (Code around = code;
        around != null && around.body() != outer.body();
        around = around.parent()) {
      step = Objects.requireNonNullElse(around.closure(), step);
    }
    return step;
  }

  /** For a method reference, that of the call that runs it. */
  public Position position() {
    return op instanceof Closure ? op.users().get(0).position() : op.position();
  }

  /** "the write to 'x'", "add()" or "Collections.sort()". */
  public String describe(Program program) {
    if (op instanceof FieldWrite write) {
      return "the write to '" + write.field().name() + "'";
    }
    if (op instanceof Call call) {
      return call.receiver() == null
          ? Names.qualified(call.method(), program)
          : call.method().name() + "()";
    }
    MethodRef target = op instanceof Closure closure ? closure.target() : null;
    return target == null ? "the write to an element" : target.name() + "()";
  }
}
