package dev.propriety.core.flow;

import dev.propriety.core.symbols.Position;
import java.util.List;

/** The exception on entry to a handler. */
public final class Caught extends Op {
  private final List<String> types;

  public Caught(Position position, List<String> types) {
    super(position);
    this.types = List.copyOf(types);
  }

  /** The types that the clause names; none for a {@code finally}. */
  public List<String> types() {
    return types;
  }
}
