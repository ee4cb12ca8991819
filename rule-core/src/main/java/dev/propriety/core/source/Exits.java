package dev.propriety.core.source;

import dev.propriety.core.flow.Block;
import dev.propriety.core.flow.BodyBuilder;
import dev.propriety.core.flow.Handler;
import dev.propriety.core.flow.Return;
import dev.propriety.core.flow.SkippedBodyException;
import dev.propriety.core.flow.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The statements around the current one, which a jump leaves and a handler covers. */
final class Exits {
  private final BodyBuilder builder;
  private Scope innermost = new Scope(null, List.of());

  Exits(BodyBuilder builder) {
    this.builder = builder;
  }

  /** A statement that can be left, or that has something to do when it is. */
  static final class Scope {
    final @Nullable Scope outer;
    final List<Handler> handlers;
    @Nullable Runnable cleanUp;
    @Nullable Block end;
    @Nullable Block nextPass;
    @Nullable String label;
    boolean holdsMonitor;

    /** The variable that takes a switch expression's value, else -1. */
    int result = -1;

    Scope(@Nullable Scope outer, List<Handler> handlers) {
      this.outer = outer;
      this.handlers = handlers;
      this.holdsMonitor = outer != null && outer.holdsMonitor;
    }
  }

  /** Enters a loop, switch or labelled statement that ends at the block. */
  Scope enter(Block end) {
    innermost = new Scope(innermost, innermost.handlers);
    innermost.end = end;
    return innermost;
  }

  /** Enters code that further handlers cover, and after which a clean-up may have to run. */
  void enterGuarded(List<Handler> handlers, @Nullable Runnable cleanUp) {
    List<Handler> all = new ArrayList<>(handlers);
    all.addAll(innermost.handlers);
    innermost = new Scope(innermost, all);
    innermost.cleanUp = cleanUp;
    if (!handlers.isEmpty()) {
      builder.coverWith(all);
    }
  }

  /** Enters the body of a {@code synchronized} statement. */
  void enterSynchronized() {
    innermost = new Scope(innermost, innermost.handlers);
    innermost.holdsMonitor = true;
    builder.holdMonitor(true);
  }

  /** Leaves the innermost scope, without its clean-up. */
  void leave() {
    moveTo(Objects.requireNonNull(innermost.outer));
  }

  void breakOut(@Nullable String label) {
    Scope scope = innermost;
    while (scope.end == null || !Objects.equals(scope.label, label)) {
      scope = outerOf(scope);
    }
    jump(scope, scope.end);
  }

  void continueLoop(@Nullable String label) {
    Scope loop = null;
    for (Scope scope = innermost; ; scope = outerOf(scope)) {
      // The labelled loop is the outermost one inside the label.
      loop = scope.nextPass == null ? loop : scope;
      if (loop != null && (label == null || label.equals(scope.label))) {
        jump(loop, Objects.requireNonNull(loop.nextPass));
        return;
      }
    }
  }

  void yieldValue(Value value) {
    Scope scope = innermost;
    while (scope.result < 0) {
      scope = outerOf(scope);
    }
    builder.store(scope.result, value);
    jump(scope, Objects.requireNonNull(scope.end));
  }

  /** Leaves the innermost scope's code for the block, by way of its clean-up. */
  void completeTo(Block target) {
    jump(outerOf(innermost), target);
  }

  void returnWith(Return exit) {
    Scope from = innermost;
    unwindTo(null);
    builder.add(exit);
    moveTo(from);
  }

  private void jump(Scope scope, Block target) {
    Scope from = innermost;
    unwindTo(scope);
    builder.jump(target);
    moveTo(from);
  }

  private void unwindTo(@Nullable Scope target) {
    while (innermost != target && innermost.outer != null) {
      Runnable cleanUp = innermost.cleanUp;
      leave();
      if (cleanUp != null) {
        cleanUp.run();
      }
    }
  }

  private void moveTo(Scope scope) {
    // Scopes add handlers to those around them, so the same number means the same handlers.
    if (scope.handlers.size() != innermost.handlers.size()) {
      builder.coverWith(scope.handlers);
    }
    builder.holdMonitor(scope.holdsMonitor);
    innermost = scope;
  }

  private static Scope outerOf(Scope scope) {
    if (scope.outer == null) {
      throw new SkippedBodyException("it has a jump with no target");
    }
    return scope.outer;
  }
}
