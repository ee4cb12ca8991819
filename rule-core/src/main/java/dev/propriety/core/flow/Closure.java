package dev.propriety.core.flow;

import dev.propriety.core.symbols.MethodRef;
import dev.propriety.core.symbols.Position;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A lambda or method reference: code that is created here and runs later, if at all. Its operands
 * are the locals that a lambda captures ({@code this} is not among them), or the bound receiver of
 * a method reference.
 */
public final class Closure extends Op {
  private final @Nullable Body body;
  private final @Nullable MethodRef target;

  private Closure(
      Position position, @Nullable Body body, @Nullable MethodRef target, List<Value> captured) {
    super(position, join(null, captured));
    this.body = body;
    this.target = target;
  }

  public static Closure lambda(Position position, Body body, List<Value> captured) {
    return new Closure(position, body, null, captured);
  }

  public static Closure methodReference(
      Position position, MethodRef target, @Nullable Value receiver) {
    return new Closure(position, null, target, receiver == null ? List.of() : List.of(receiver));
  }

  /** A lambda's body; null for a method reference. */
  public @Nullable Body body() {
    return body;
  }

  /** A method reference's method; null for a lambda. */
  public @Nullable MethodRef target() {
    return target;
  }
}
