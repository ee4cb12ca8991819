package dev.propriety.core.facts.results;

import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.effects.Mutation;
import dev.propriety.core.flow.Closure;
import dev.propriety.core.flow.Op;
import dev.propriety.core.symbols.Position;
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
}
