package dev.propriety.core.flow;

import dev.propriety.core.symbols.FieldRef;
import dev.propriety.core.symbols.Position;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A read of a field that is not a compile-time constant. */
public final class FieldRead extends FieldAccess {
  public FieldRead(Position position, FieldRef field, @Nullable Value receiver) {
    super(position, field, receiver, List.of());
  }

  @Override
  public String type() {
    return field().type();
  }
}
