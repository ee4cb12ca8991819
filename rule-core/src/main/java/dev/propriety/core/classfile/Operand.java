package dev.propriety.core.classfile;

import dev.propriety.core.flow.SkippedBodyException;
import dev.propriety.core.flow.Value;
import org.jspecify.annotations.Nullable;

/** An entry of the operand stack. Compared by identity. */
final class Operand {
  /** The upper half of a long or double, so that DUP2 and its kin need not know types. */
  static final Operand UPPER_HALF = new Operand(null, Integer.MAX_VALUE);

  /** Null for an upper half and for an object whose constructor has not run yet. */
  final @Nullable Value value;

  /** The index of the first instruction of the expression that gave it. */
  final int start;

  Operand(@Nullable Value value, int start) {
    this.value = value;
    this.start = start;
  }

  Value requireValue() {
    if (value == null) {
      throw new SkippedBodyException("its code uses the operand stack as Java compilers do not");
    }
    return value;
  }
}
