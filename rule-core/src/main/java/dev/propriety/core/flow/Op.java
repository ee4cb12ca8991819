package dev.propriety.core.flow;

import dev.propriety.core.symbols.Position;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One step of a body. It is also the value that the step produces, if any. */
public abstract sealed class Op extends Value
    permits FieldAccess,
        ArrayRead,
        ArrayWrite,
        Invocation,
        NewArray,
        Computation,
        Closure,
        Caught,
        Merge,
        Branch,
        Switch,
        Return,
        Throw {
  private final Position position;
  Value[] operands;
  int order;
  boolean inSynchronizedBlock;
  @Nullable Block block;

  Op(Position position, Value... operands) {
    this.position = position;
    this.operands = operands;
  }

  public final Position position() {
    return position;
  }

  public final List<Value> operands() {
    return Arrays.asList(operands);
  }

  public final Block block() {
    return Objects.requireNonNull(block);
  }

  /** The index in {@link Body#ops()}; for a merge, that of its block's first operation. */
  public final int order() {
    return order;
  }

  /** Whether a {@code synchronized} statement of the same body encloses it. */
  public final boolean isInSynchronizedBlock() {
    return inSynchronizedBlock;
  }

  static Value[] join(@Nullable Value first, List<Value> rest) {
    int offset = first == null ? 0 : 1;
    Value[] joined = new Value[offset + rest.size()];
    if (first != null) {
      joined[0] = first;
    }
    for (int i = 0; i < rest.size(); i++) {
      joined[offset + i] = rest.get(i);
    }
    return joined;
  }
}
