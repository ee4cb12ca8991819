package dev.propriety.core.facts.getters;

import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.Helpers;
import dev.propriety.core.facts.Paths;
import dev.propriety.core.facts.reach.CallPath;
import dev.propriety.core.facts.reach.Guard;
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
import dev.propriety.core.model.MethodDecl;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The values and own fields from which a getter's result is made, in it and in its helpers. */
final class ResultInputs {
  private static final int MAX_METHODS = 50;

  private final Facts facts;
  private final Set<Value> values = new HashSet<>();
  private final Set<FieldDecl> fields = new HashSet<>();
  private final List<CallPath> paths = new ArrayList<>(1);

  ResultInputs(CallPath start, Facts facts) {
    this.facts = facts;
    paths.add(start);
    for (int i = 0; i < paths.size(); i++) {
      collect(paths.get(i));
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
        for (Guard guard : Guard.around(exit, body)) {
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
      pending.addAll(Paths.testsChoosing(merge, path.body()));
    } else if (op instanceof New || op instanceof NewArray) {
      addContents(op, pending);
    } else if (op instanceof FieldRead) {
      FieldDecl field = Helpers.of(facts).ownField(op);
      if (field != null) {
        fields.add(field);
      }
    } else if (op instanceof Call call && paths.size() < MAX_METHODS) {
      MethodDecl callee = Effects.delegateOf(call, path, facts);
      CallPath inside = callee == null ? null : path.into(call, callee);
      if (inside != null) {
        paths.add(inside);
      }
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
