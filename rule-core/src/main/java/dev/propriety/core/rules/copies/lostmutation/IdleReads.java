package dev.propriety.core.rules.copies.lostmutation;

import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.control.Loop;
import dev.propriety.core.facts.control.PathCondition;
import dev.propriety.core.facts.control.PathSearch;
import dev.propriety.core.facts.effects.Mutations;
import dev.propriety.core.facts.effects.OperandChanges;
import dev.propriety.core.facts.values.Aliases;
import dev.propriety.core.flow.ArrayWrite;
import dev.propriety.core.flow.Block;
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
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds the reads of a copy that serve only to change it, as in {@code size.width += 1}. */
final class IdleReads {
  private static final int MAX_VALUES = 100;
  private static final int MAX_BLOCKS = 300;

  private final Set<Op> changes;
  private final Code code;
  private final Facts facts;

  IdleReads(Set<Op> changes, Code code, Facts facts) {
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
      if (op instanceof Branch test) {
        if (!decidesNothingObservable(test)) {
          return false;
        }
        addMergesChosenBy(test, influenced);
      }
      influenced.addAll(op.users());
    }
    return true;
  }

  private boolean decidesNothingObservable(Branch test) {
    return code.body().blocks().size() <= MAX_BLOCKS
        && !endsLoopWithoutChanges(test)
        && firstObservable(test.ifTrue()).equals(firstObservable(test.ifFalse()));
  }

  /** A search for an unused value ends in the same place either way, but with another value. */
  private boolean endsLoopWithoutChanges(Branch test) {
    Loop loop = facts.loops().around(test.block(), code.body());
    return loop != null && loop.isLeftBy(test) && Collections.disjoint(changes, loop.ops());
  }

  /** The body stands for all its plain ends. */
  private Set<Object> firstObservable(Block start) {
    Set<Object> first = new HashSet<>();
    new PathSearch() {
      @Override
      protected boolean isGoal(Op op) {
        return false;
      }

      @Override
      protected boolean stopsAt(Op op) {
        boolean observable = !changes.contains(op) && isObservable(op);
        if (observable) {
          first.add(op);
        } else if (op instanceof Return) {
          first.add(code.body());
        }
        return observable;
      }

      @Override
      protected boolean followsExceptions() {
        return false;
      }
    }.existsFrom(start);
    return first;
  }

  private void addMergesChosenBy(Branch test, List<Op> merges) {
    for (Op op : Aliases.withMerges(code.body())) {
      if (op instanceof Merge merge
          && PathCondition.of(merge, code.body()).nearestTests().contains(test)) {
        merges.add(merge);
      }
    }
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
    return op instanceof FieldWrite
        || op instanceof ArrayWrite
        || op instanceof Throw
        || op instanceof Closure;
  }
}
