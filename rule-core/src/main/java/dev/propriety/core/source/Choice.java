package dev.propriety.core.source;

import dev.propriety.core.symbols.Position;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A switch statement or expression.
 *
 * @param selectorType see {@link dev.propriety.core.flow.Switch#selectorType()}
 * @param exhaustive true for an expression, and for a statement with patterns or {@code case null}
 */
public record Choice<N>(
    Position position,
    N selector,
    @Nullable String selectorType,
    List<Case<N>> cases,
    boolean exhaustive) {
  public Choice {
    cases = List.copyOf(cases);
  }

  /**
   * One {@code case} or {@code default}, with its code.
   *
   * @param labels how many constants and patterns it names, {@code null} included
   * @param pattern its pattern, if it has exactly one
   * @param expression what follows an arrow, unless that is a block or a {@code throw}
   */
  public record Case<N>(
      int labels,
      boolean isDefault,
      @Nullable Pattern pattern,
      @Nullable N guard,
      boolean arrow,
      List<? extends N> statements,
      @Nullable N expression) {
    public Case {
      statements = List.copyOf(statements);
    }
  }
}
