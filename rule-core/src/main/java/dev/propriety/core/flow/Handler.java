package dev.propriety.core.flow;

import java.util.List;

/**
 * Where an exception goes.
 *
 * @param types the types that the clause names; none for a {@code finally}
 */
public record Handler(List<String> types, Block target) {
  public Handler {
    types = List.copyOf(types);
  }
}
