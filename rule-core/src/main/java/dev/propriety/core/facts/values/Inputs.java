package dev.propriety.core.facts.values;

import dev.propriety.core.facts.base.Answer;
import dev.propriety.core.facts.control.PathCondition;
import dev.propriety.core.flow.ArrayWrite;
import dev.propriety.core.flow.Body;
import dev.propriety.core.flow.Merge;
import dev.propriety.core.flow.NewArray;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Value;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** A value and what it is computed from. Of very many inputs it holds the nearest. */
public final class Inputs implements Iterable<Value> {
  private final Set<Value> values = new LinkedHashSet<>();
  private final boolean complete;

  /** Follows operands, the tests that choose a merge's value, and the elements of a new array. */
  Inputs(List<? extends Value> results, Body body, int limit) {
    Deque<Value> pending = new ArrayDeque<>(results);
    while (!pending.isEmpty() && values.size() < limit) {
      Value next = pending.remove();
      if (values.add(next) && next instanceof Op op) {
        pending.addAll(op.operands());
        if (op instanceof Merge) {
          pending.addAll(PathCondition.of(op, body).nearestTests());
        }
        for (Op user : op instanceof NewArray ? op.users() : List.<Op>of()) {
          if (user instanceof ArrayWrite write && write.array() == op) {
            pending.add(write.value());
          }
        }
      }
    }
    complete = values.containsAll(pending);
  }

  public Answer include(Value value) {
    return values.contains(value) ? Answer.YES : Answer.notFound(complete);
  }

  public Answer includeAnyOf(Collection<? extends Value> others) {
    return Collections.disjoint(values, others) ? Answer.notFound(complete) : Answer.YES;
  }

  @Override
  public Iterator<Value> iterator() {
    return values.iterator();
  }
}
