package dev.propriety.core.flow;

import dev.propriety.core.symbols.Position;
import java.util.List;

/** An array allocation. Its operands are the dimensions that are given. */
public final class NewArray extends Op {
  private final String type;

  public NewArray(Position position, String arrayType, List<Value> dimensions) {
    super(position, join(null, dimensions));
    this.type = arrayType;
  }

  public Value length() {
    return operands[0];
  }

  @Override
  public String type() {
    return type;
  }
}
