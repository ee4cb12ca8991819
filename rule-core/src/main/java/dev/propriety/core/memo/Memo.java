package dev.propriety.core.memo;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Answers that are worked out when first asked for. Working one out may ask for others.
 *
 * <p>For a question that is asked very often, where a new answer takes much code. The JIT compiler
 * copies a plain "look up, else compute" into each busy caller, and can spend longer on those
 * copies than the rules run. It does not see through {@link #compute}, which has many targets, as
 * long as fields are declared with this type.
 */
public abstract class Memo<K, V> {
  private static final Object NOTHING = new Object();

  private final Map<K, Object> known;

  protected Memo() {
    this(/* threadSafe= */ false);
  }

  /** If it is thread-safe, several threads may still work out the same answer at once. */
  protected Memo(boolean threadSafe) {
    known = threadSafe ? new ConcurrentHashMap<>() : new HashMap<>();
  }

  protected abstract @Nullable V compute(K key);

  /** For a question that always has an answer. */
  public final V get(K key) {
    return Objects.requireNonNull(find(key));
  }

  @SuppressWarnings("unchecked") // All but NOTHING came from compute().
  public final @Nullable V find(K key) {
    Object value = known.get(key);
    if (value == null) {
      value = compute(key);
      known.put(key, value == null ? NOTHING : value);
    }
    return value == NOTHING ? null : (V) value;
  }
}
