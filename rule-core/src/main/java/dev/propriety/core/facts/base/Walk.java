package dev.propriety.core.facts.base;

import java.util.Iterator;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** A bounded breadth-first search, which grows while it is iterated. It can be iterated once. */
public abstract class Walk<T> implements Iterable<T> {
  private boolean complete = true;

  /** The next step; null at the end. */
  protected abstract @Nullable T advance();

  /** Records that something lay out of sight. */
  protected final void missSomething() {
    complete = false;
  }

  /** Whether nothing so far was unreadable or past a bound. */
  public boolean isComplete() {
    return complete;
  }

  /** The answer if the walk has ended without finding what it was after. */
  public final Answer notFound() {
    return Answer.notFound(isComplete());
  }

  @Override
  public final Iterator<T> iterator() {
    return new Iterator<>() {
      private @Nullable T ahead;

      @Override
      public boolean hasNext() {
        ahead = ahead == null ? advance() : ahead;
        return ahead != null;
      }

      @Override
      public T next() {
        T step = hasNext() ? ahead : null;
        if (step == null) {
          throw new NoSuchElementException();
        }
        ahead = null;
        return step;
      }
    };
  }
}
