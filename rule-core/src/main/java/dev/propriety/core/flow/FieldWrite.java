package dev.propriety.core.flow;

import dev.propriety.core.symbols.FieldRef;
import dev.propriety.core.symbols.Position;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A write of a field. {@code x += 1} and {@code x++} are a read, a computation and a write. */
public final class FieldWrite extends FieldAccess {
  private final boolean initialiser;

  public FieldWrite(
      Position position,
      FieldRef field,
      @Nullable Value receiver,
      Value value,
      boolean initialiser) {
    super(position, field, receiver, List.of(value));
    this.initialiser = initialiser;
  }

  public Value value() {
    return operands[operands.length - 1];
  }

  /** Whether it belongs to a field's declaration or an initialiser block, not to a constructor. */
  public boolean isInitialiser() {
    return initialiser;
  }
}
