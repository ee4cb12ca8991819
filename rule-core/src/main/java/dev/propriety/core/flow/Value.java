package dev.propriety.core.flow;

import dev.propriety.core.symbols.TypeNames;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Something that code computes or is given. Compared by identity. */
public abstract sealed class Value permits This, Parameter, Captured, Constant, Unknown, Op {
  private List<Op> users = List.of();

  Value() {}

  /** The operations that take this value as an operand. Not kept for constants. */
  public final List<Op> users() {
    return users;
  }

  /** The erased type, where the value's origin states one. */
  public @Nullable String type() {
    return null;
  }

  /** Whether it comes from a method or field that the analyzer could not resolve. */
  public final boolean isUnresolved() {
    return TypeNames.UNRESOLVED.equals(type());
  }

  void addUser(Op user) {
    int count = users.size();
    if (count == 0) {
      // Most values have one user, and this is the smallest list.
      users = Collections.singletonList(user);
    } else if (users.get(count - 1) != user) {
      users = count == 1 ? new ArrayList<>(users) : users;
      users.add(user);
    }
  }
}
