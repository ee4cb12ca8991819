package dev.propriety.core.rules.getters.impuregetter;

import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.calls.CallPath;
import dev.propriety.core.facts.calls.CalleeWalk;
import dev.propriety.core.facts.control.Guard;
import dev.propriety.core.facts.control.PathCondition;
import dev.propriety.core.flow.ArrayWrite;
import dev.propriety.core.flow.Block;
import dev.propriety.core.flow.Body;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.FieldRead;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.Merge;
import dev.propriety.core.flow.New;
import dev.propriety.core.flow.NewArray;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Return;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.FieldDecl;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The values and own fields from which a getter's result is made, in it and in its helpers. */
final class ResultInputs {

  private final Facts facts;
  private final Set<Value> values = new HashSet<>();
  private final Set<FieldDecl> fields = new HashSet<>();
  private final CalleeWalk walk;

  ResultInputs(CallPath start, Facts facts) {
    this.facts = facts;
    this.walk = new CalleeWalk(facts.calls(), start);
    for (CallPath path : walk) {
      collect(path);
    }
  }

  boolean contains(Value value) {
    return values.contains(value);
  }

  boolean contains(FieldDecl field) {
    return fields.contains(field);
  }

  private void collect(CallPath path) {
    Body body = path.body();
    Deque<Value> pending = new ArrayDeque<>();
    List<Return> exits = new ArrayList<>(1);
    for (Block block : body.blocks()) {
      if (block.last() instanceof Return exit) {
        exits.add(exit);
        pending.add(exit);
      }
    }
    if (exits.size() > 1) {
      for (Return exit : exits) {
        for (Guard guard : PathCondition.of(exit, body).guards()) {
          pending.addAll(guard.tests());
        }
      }
    }
    while (!pending.isEmpty()) {
      Value next = pending.remove();
      if (values.add(next) && next instanceof Op op) {
        pending.addAll(op.operands());
        addIndirectInputs(op, path, pending);
      }
    }
  }

  private void addIndirectInputs(Op op, CallPath path, Deque<Value> pending) {
    if (op instanceof Merge merge) {
      pending.addAll(PathCondition.of(merge, path.body()).nearestTests());
    } else if (op instanceof New || op instanceof NewArray) {
      addContents(op, pending);
    } else if (op instanceof FieldRead) {
      FieldDecl field = facts.origins().ownField(op);
      if (field != null) {
        fields.add(field);
      }
    } else if (op instanceof Call call && Impurities.delegates(call, path, facts)) {
      walk.enter(path, call, CalleeWalk.Once.PER_METHOD);
    }
  }

  /** What is put into a new object, also by a chain of calls. */
  private static void addContents(Op created, Deque<Value> pending) {
    Deque<Op> holders = new ArrayDeque<>();
    holders.add(created);
    while (!holders.isEmpty()) {
      Op holder = holders.remove();
      for (Op user : holder.users()) {
        if ((user instanceof Call || user instanceof ArrayWrite || user instanceof FieldWrite)
            && user.operands().get(0) == holder
            && user.operands().size() > 1) {
          pending.addAll(user.operands());
          holders.add(user);
        }
      }
    }
  }
}
