package dev.propriety.core.flow;

import dev.propriety.core.symbols.MethodRef;
import dev.propriety.core.symbols.Position;
import java.util.List;

/** {@code new Type(arguments)}: the allocation and its constructor call in one step. */
public final class New extends Invocation {
  public New(Position position, MethodRef constructor, List<Value> arguments) {
    super(position, constructor, null, arguments);
  }

  @Override
  public String type() {
    return method().owner();
  }
}
