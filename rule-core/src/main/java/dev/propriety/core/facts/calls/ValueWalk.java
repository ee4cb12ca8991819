package dev.propriety.core.facts.calls;

import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.base.MultiMaps;
import dev.propriety.core.facts.base.Walk;
import dev.propriety.core.facts.values.DerivedValues;
import dev.propriety.core.flow.Body;
import dev.propriety.core.flow.Invocation;
import dev.propriety.core.flow.Parameter;
import dev.propriety.core.flow.Value;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A {@link CalleeWalk} that follows one value, and what is computed from it, into parameters. */
public final class ValueWalk extends Walk<ValueWalk.Carrier> {
  /**
   * The value within one body.
   *
   * @param value the value itself at the start, and otherwise a parameter
   * @param from the carrier in the caller; null at the start
   * @param passed what the caller passed for the parameter; the value itself at the start
   */
  public record Carrier(
      CallPath path, Value value, DerivedValues derived, @Nullable Carrier from, Value passed) {
    public Body body() {
      return path.body();
    }
  }

  private static final int MAX_DEPTH = 4;

  private final CalleeWalk callees;
  private final Iterator<CallPath> paths;
  private final Value subject;
  private final Map<CallPath, List<Carrier>> carriers = new HashMap<>();
  private final Deque<Carrier> pending = new ArrayDeque<>(4);

  public ValueWalk(Calls calls, Code code, Value subject) {
    this.callees = new CalleeWalk(calls, CallPath.from(code), MAX_DEPTH, CalleeWalk.MAX_VISITS);
    this.paths = callees.iterator();
    this.subject = subject;
  }

  /** Goes on into the call, if an argument is derived from the value. */
  public void enter(Carrier from, Invocation call) {
    for (Value argument : call.arguments()) {
      if (from.derived().contains(argument)) {
        callees.enter(from.path(), call, CalleeWalk.Once.PER_CALL);
        return;
      }
    }
  }

  @Override
  public boolean isComplete() {
    return callees.isComplete();
  }

  @Override
  protected @Nullable Carrier advance() {
    while (pending.isEmpty() && paths.hasNext()) {
      CallPath path = paths.next();
      if (path.caller() == null) {
        add(path, subject, null, subject);
      }
      for (Carrier from : carriers.getOrDefault(path.caller(), List.of())) {
        for (Parameter parameter : path.body().parameters()) {
          Value passed = path.argumentFor(parameter);
          if (passed != null && from.derived().contains(passed)) {
            add(path, parameter, from, passed);
          }
        }
      }
    }
    return pending.poll();
  }

  private void add(CallPath path, Value value, @Nullable Carrier from, Value passed) {
    Carrier carrier = new Carrier(path, value, new DerivedValues(value, path.body()), from, passed);
    MultiMaps.add(carriers, path, carrier);
    pending.add(carrier);
  }
}
