package dev.propriety.core.facts.values;

import dev.propriety.core.facts.control.PathCondition;
import dev.propriety.core.flow.Body;
import dev.propriety.core.flow.Constant;
import dev.propriety.core.flow.Merge;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Value;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A value and all that a body computes from it, conditions that test it included. */
public final class DerivedValues {
  private final Body body;
  private final Set<Value> values = new HashSet<>();
  private final List<Op> users = new ArrayList<>();

  public DerivedValues(Value source, Body body) {
    this.body = body;
    Deque<Value> pending = new ArrayDeque<>();
    values.add(source);
    pending.add(source);
    while (!pending.isEmpty()) {
      spread(pending);
      addConditions(pending);
    }
  }

  private void spread(Deque<Value> pending) {
    while (!pending.isEmpty()) {
      for (Op user : pending.remove().users()) {
        if (values.add(user)) {
          users.add(user);
          pending.add(user);
        }
      }
    }
  }

  /** A condition used as a value is a merge of constants, tied to the source only by its tests. */
  private void addConditions(Deque<Value> pending) {
    for (Op op : body.ops()) {
      for (Value operand : op.operands()) {
        if (operand instanceof Merge merge && !values.contains(merge) && isChosenBySource(merge)) {
          values.add(merge);
          pending.add(merge);
        }
      }
    }
  }

  private boolean isChosenBySource(Merge merge) {
    for (Value operand : merge.operands()) {
      if (!(operand instanceof Constant)) {
        return false;
      }
    }
    for (Op test : PathCondition.of(merge, body).nearestTests()) {
      if (values.contains(test)) {
        return true;
      }
    }
    return false;
  }

  public boolean contains(Value value) {
    return values.contains(value);
  }

  /** The operations that take the source or something derived from it. */
  public List<Op> users() {
    return users;
  }
}
