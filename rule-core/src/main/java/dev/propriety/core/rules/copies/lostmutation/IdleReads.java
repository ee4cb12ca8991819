package dev.propriety.core.rules.copies.lostmutation;

import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.control.PathCondition;
import dev.propriety.core.facts.control.Paths;
import dev.propriety.core.facts.effects.Mutations;
import dev.propriety.core.facts.effects.OperandChanges;
import dev.propriety.core.facts.values.Aliases;
import dev.propriety.core.flow.ArrayWrite;
import dev.propriety.core.flow.Body;
import dev.propriety.core.flow.Branch;
import dev.propriety.core.flow.Closure;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.Invocation;
import dev.propriety.core.flow.Merge;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Return;
import dev.propriety.core.flow.Switch;
import dev.propriety.core.flow.Throw;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds the reads of a copy that serve only to change it, as in {@code size.width += 1}. */
final class IdleReads {
  private static final int MAX_VALUES = 100;
  private static final int MAX_OPS = 1000;

  private final Op getter;
  private final Set<Op> changes;
  private final Code code;
  private final Facts facts;

  IdleReads(Op getter, Set<Op> changes, Code code, Facts facts) {
    this.getter = getter;
    this.changes = changes;
    this.code = code;
    this.facts = facts;
  }

  boolean isIdle(Op read) {
    List<Op> influenced = new ArrayList<>(List.of(read));
    Set<Op> seen = new HashSet<>();
    for (int i = 0; i < influenced.size(); i++) {
      Op op = influenced.get(i);
      if (changes.contains(op) || !seen.add(op)) {
        continue;
      }
      if (seen.size() > MAX_VALUES || isObservable(op) || op instanceof Switch) {
        return false;
      }
      if (op instanceof Branch test && !addAllDecidedBy(test, influenced)) {
        return false;
      }
      influenced.addAll(op.users());
    }
    return true;
  }

  /** Adds the merges that the test chooses among; false if it decides something observable. */
  private boolean addAllDecidedBy(Branch test, List<Op> influenced) {
    Body body = code.body();
    for (Op op : body.ops().size() > MAX_OPS ? List.<Op>of() : Aliases.withMerges(body)) {
      if (op instanceof Merge && PathCondition.of(op, body).nearestTests().contains(test)) {
        influenced.add(op);
      } else if (mayBeObservable(op)
          && !changes.contains(op)
          && dependsOnOutcome(op, test)
          && isObservable(op)) {
        return false;
      }
    }
    return body.ops().size() <= MAX_OPS;
  }

  /** In a loop each outcome leads everywhere, so the search ends with the pass or with the copy. */
  private boolean dependsOnOutcome(Op op, Branch test) {
    for (Op end : List.of(test, getter)) {
      if (Paths.leadsTo(test.ifTrue(), Set.of(op), end)
          != Paths.leadsTo(test.ifFalse(), Set.of(op), end)) {
        return true;
      }
    }
    return false;
  }

  private boolean isObservable(Op op) {
    if (op instanceof Return exit) {
      return exit.value() != null;
    }
    if (op instanceof Invocation) {
      OperandChanges effects = Mutations.of(facts).effectsOf(op, code);
      return op.users().isEmpty()
          || effects.reachesOutside().isPossible()
          || !effects.mutations().isEmpty();
    }
    return mayBeObservable(op);
  }

  private static boolean mayBeObservable(Op op) {
    return op instanceof Return
        || op instanceof Invocation
        || op instanceof FieldWrite
        || op instanceof ArrayWrite
        || op instanceof Throw
        || op instanceof Closure;
  }
}
