package dev.propriety.core.source;

import dev.propriety.core.symbols.MethodRef;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A type pattern, a record pattern or {@code _}.
 *
 * @param binding the symbol that it declares, if any
 * @param components a record pattern's parts
 */
public record Pattern(@Nullable Object binding, List<Component> components) {
  public Pattern {
    components = List.copyOf(components);
  }

  /**
   * One part of a record pattern.
   *
   * @param tested false if every value of the component's type passes the part's type test
   */
  public record Component(MethodRef accessor, boolean tested, Pattern pattern) {}
}
