package dev.propriety.core.flow;

import dev.propriety.core.symbols.Position;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A normal end of the body, written or implied. */
public final class Return extends Op {
  public Return(Position position, @Nullable Value value) {
    super(position, join(value, List.of()));
  }

  public @Nullable Value value() {
    return operands.length == 0 ? null : operands[0];
  }
}
