package dev.propriety.core.source;

import dev.propriety.core.symbols.Position;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One level of a statement. Its parts are the analyzer's own nodes. */
public sealed interface Stmt<N> {
  /** A block or several declarators; empty for {@code ;} and for a local class. */
  record Sequence<N>(List<? extends N> statements) implements Stmt<N> {
    public Sequence {
      statements = List.copyOf(statements);
    }
  }

  /** An expression statement. */
  record Evaluate<N>(Position position, N expression) implements Stmt<N> {}

  /** One local variable, at its name. */
  record Declare<N>(Position position, Object symbol, @Nullable N initialiser) implements Stmt<N> {}

  /** {@code if}. */
  record If<N>(Position position, N condition, N then, @Nullable N otherwise) implements Stmt<N> {}

  /**
   * {@code for}, {@code while} or {@code do}, at its condition. Set-up and updates are statements.
   *
   * @param testsFirst false for {@code do}
   */
  record Loop<N>(
      Position position,
      List<? extends N> setUp,
      @Nullable N condition,
      List<? extends N> updates,
      N body,
      boolean testsFirst)
      implements Stmt<N> {
    public Loop {
      setUp = List.copyOf(setUp);
      updates = List.copyOf(updates);
    }
  }

  /**
   * A for-each loop, at its array or {@code Iterable}.
   *
   * @param sourceType the erased type of the array or {@code Iterable}
   */
  record ForEach<N>(Position position, Object symbol, N source, String sourceType, N body)
      implements Stmt<N> {}

  /** {@code label: body}. */
  record Labelled<N>(String label, N body) implements Stmt<N> {}

  /** {@code break} or {@code continue}. */
  record Jump<N>(Position position, boolean isBreak, @Nullable String label) implements Stmt<N> {}

  /** {@code yield}. */
  record YieldValue<N>(N value) implements Stmt<N> {}

  /** {@code return}. */
  record ReturnValue<N>(Position position, @Nullable N value) implements Stmt<N> {}

  /** {@code throw}. */
  record ThrowValue<N>(Position position, N exception) implements Stmt<N> {}

  /** {@code assert}. */
  record Assert<N>(Position position, N condition, @Nullable N detail) implements Stmt<N> {}

  /** {@code synchronized (lock) body}. */
  record Locked<N>(Position position, N lock, N body) implements Stmt<N> {}

  /** A switch statement. */
  record Select<N>(Choice<N> choice) implements Stmt<N> {}

  /**
   * {@code try}.
   *
   * @param bodyEnd the body's closing brace, where resources are closed
   */
  record Try<N>(
      Position position,
      List<Resource<N>> resources,
      N body,
      Position bodyEnd,
      List<Catch<N>> catches,
      @Nullable N finalizer)
      implements Stmt<N> {
    public Try {
      resources = List.copyOf(resources);
      catches = List.copyOf(catches);
    }
  }

  /**
   * A resource of a {@code try}.
   *
   * @param symbol null if it names an existing variable, which is then the value
   */
  record Resource<N>(@Nullable Object symbol, String type, N value) {}

  /** A {@code catch} clause. */
  record Catch<N>(Position position, Object symbol, List<String> types, N body) {
    public Catch {
      types = List.copyOf(types);
    }
  }
}
