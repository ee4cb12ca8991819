package dev.propriety.core.flow;

import dev.propriety.core.symbols.FieldRef;
import dev.propriety.core.symbols.Position;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A read or write of a field. */
public abstract sealed class FieldAccess extends Op permits FieldRead, FieldWrite {
  private final FieldRef field;
  private final boolean hasReceiver;

  FieldAccess(Position position, FieldRef field, @Nullable Value receiver, List<Value> stored) {
    super(position, join(receiver, stored));
    this.field = field;
    this.hasReceiver = receiver != null;
  }

  public final FieldRef field() {
    return field;
  }

  /** Null for a static field. */
  public final @Nullable Value receiver() {
    return hasReceiver ? operands[0] : null;
  }
}
