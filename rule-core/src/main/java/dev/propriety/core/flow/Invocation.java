package dev.propriety.core.flow;

import dev.propriety.core.symbols.MethodRef;
import dev.propriety.core.symbols.Position;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A step that runs a method or a constructor. */
public abstract sealed class Invocation extends Op permits Call, New {
  private final MethodRef method;
  private final int firstArgument;

  Invocation(Position position, MethodRef method, @Nullable Value receiver, List<Value> arguments) {
    super(position, join(receiver, arguments));
    this.method = method;
    this.firstArgument = receiver == null ? 0 : 1;
  }

  public final MethodRef method() {
    return method;
  }

  /** Null for a static call and for {@code new}. */
  public final @Nullable Value receiver() {
    return firstArgument == 0 ? null : operands[0];
  }

  /**
   * One for each parameter of {@link #method()}. What an inner class captures, its outer instance
   * included, follows after those.
   */
  public final List<Value> arguments() {
    if (firstArgument == 0) {
      return operands();
    }
    // The common cases need no view of a view.
    return switch (operands.length) {
      case 1 -> Collections.emptyList();
      case 2 -> Collections.singletonList(operands[1]);
      default -> operands().subList(1, operands.length);
    };
  }
}
