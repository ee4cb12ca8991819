package dev.propriety.core.facts.ownership;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Summaries of callees, each computed once if it can be. One whose search stayed within its depth
 * holds for every depth that allows the same search; one that was cut short holds only for its own.
 */
public abstract class Summaries<T> {
  private final Ownership ownership;
  private final Map<Key, Known<T>> known = new HashMap<>();

  protected Summaries(Ownership ownership) {
    this.ownership = ownership;
  }

  protected abstract T compute(CallContext visit, int operand);

  /** The operand tells several summaries of one method apart. */
  public final T of(CallContext visit, int operand) {
    Key forAnyDepth = new Key(visit.atFullDepth(), operand, false);
    Known<T> summary = known.get(forAnyDepth);
    if (summary == null || summary.callsDeep > visit.depth()) {
      Key forThisDepth = new Key(visit, operand, true);
      summary = known.get(forThisDepth);
      if (summary == null) {
        summary = measure(visit, operand);
        known.put(summary.callsDeep > visit.depth() ? forThisDepth : forAnyDepth, summary);
      }
    }
    ownership.reach(visit.depth() - summary.callsDeep);
    return summary.value;
  }

  private Known<T> measure(CallContext visit, int operand) {
    int before = ownership.lowestDepth;
    ownership.lowestDepth = visit.depth();
    T value = compute(visit, operand);
    int callsDeep = visit.depth() - ownership.lowestDepth;
    ownership.lowestDepth = before;
    return new Known<>(value, callsDeep);
  }

  private record Known<T>(T value, int callsDeep) {}

  // Written out, because a record's own methods cost start-up time.
  private record Key(CallContext visit, int operand, boolean isCut) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key that
          && operand == that.operand
          && isCut == that.isCut
          && visit.equals(that.visit);
    }

    @Override
    public int hashCode() {
      return visit.hashCode() * 31 + operand;
    }
  }
}
