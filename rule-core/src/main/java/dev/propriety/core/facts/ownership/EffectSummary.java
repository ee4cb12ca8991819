package dev.propriety.core.facts.ownership;

import dev.propriety.core.facts.Code;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.loops.Loop;
import dev.propriety.core.facts.loops.Loops;
import dev.propriety.core.facts.values.MutableTypes;
import dev.propriety.core.flow.Body;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Closure;
import dev.propriety.core.flow.Computation;
import dev.propriety.core.flow.Constant;
import dev.propriety.core.flow.Invocation;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.MethodRef;
import java.util.ArrayList;
import java.util.List;

/** What one method does to its receiver and its arguments, and whether it does more. */
final class EffectSummary {
  private static final int MAX_CHANGES = 64;

  private final Mutations mutations;
  private final Facts facts;

  /** Their paths are rooted in the method's own receiver or parameters. */
  private final List<Mutation> changes = new ArrayList<>();

  private boolean reachesOutside;

  EffectSummary(Mutations mutations, Ownership ownership, Visit visit) {
    this.mutations = mutations;
    this.facts = ownership.facts;
    for (Code code : facts.codes().of(visit.method)) {
      scan(new Tracer(ownership, visit, code, false));
    }
  }

  /** The effects in terms of one call's operands. */
  Effects at(Invocation call) {
    List<Mutation> atCall = new ArrayList<>(changes.size());
    for (Mutation change : changes) {
      Value operand = Tracer.operandFor(change.path().root(), call);
      if (operand != null && operand != call) {
        atCall.add(
            new Mutation(
                operand, change.path(), change.kind(), change.written(), change.certain()));
      }
    }
    return new Effects(atCall, reachesOutside);
  }

  private void scan(Tracer tracer) {
    Body body = tracer.code.body();
    Endings endings = new Endings(body);
    for (Op op : body.ops()) {
      // What happens only on the way to an exception is not what the method is called for.
      if (endings.canReturnAfter(op) && mayMatter(op)) {
        Effects effects = effectsOf(op, tracer);
        reachesOutside |= effects.reachesOutside();
        for (Mutation mutation : effects.mutations()) {
          record(mutation, op, tracer, endings);
        }
      }
    }
  }

  private Effects effectsOf(Op op, Tracer tracer) {
    MethodRef target = op instanceof Closure closure ? closure.target() : null;
    if (target == null || op.operands().isEmpty()) {
      return mutations.effectsOf(op, tracer);
    }
    Mutation listed = mutations.listedFor(target, op.operands().get(0), List.of());
    return listed == null ? Effects.UNKNOWN : new Effects(List.of(listed), false);
  }

  /** Spares reading callees that can add nothing to what is known. */
  private boolean mayMatter(Op op) {
    if (!(op instanceof Invocation call)) {
      return true;
    }
    if (call.arguments().isEmpty() && Mutations.isQuery(call)) {
      return false;
    }
    if (!reachesOutside) {
      return true;
    }
    for (Value operand : call.operands()) {
      String type = operand.type();
      if (!(operand instanceof Constant || operand instanceof Computation)
          && (type == null || !MutableTypes.isScalar(type))) {
        return call instanceof Call;
      }
    }
    return false;
  }

  private void record(Mutation mutation, Op op, Tracer tracer, Endings endings) {
    List<Lineage> operands = tracer.trace(mutation.operand());
    for (Lineage operand : operands) {
      Lineage changed = tracer.withoutEnclosingInstance(mutation.appliedTo(operand));
      Lineage holder = changed.holder();
      if (holder.kind() == Lineage.Kind.SELF || holder.kind() == Lineage.Kind.PARAMETER) {
        boolean certain =
            mutation.certain() && operands.size() == 1 && alwaysRuns(op, tracer.code, endings);
        add(new Mutation(op, changed, mutation.kind(), mutation.written(), certain));
        // A helper that sorts its argument and then rejects repeats is called for the check.
        reachesOutside |= endings.canThrowAfter(op);
      } else if (holder.kind() != Lineage.Kind.NULL && !isScratch(changed)) {
        reachesOutside = true;
      }
    }
  }

  /** Judged without asking what fields hold, which would depend on other summaries. */
  private static boolean isScratch(Lineage changed) {
    Lineage holder = changed.holder();
    return holder.isNew()
        && (holder.kind() == Lineage.Kind.FRESH
            || (changed.backing().isNew() && holder.kind() == Lineage.Kind.COPY));
  }

  private boolean alwaysRuns(Op op, Code code, Endings endings) {
    if (code.isDeferred() || !op.block().handlers().isEmpty()) {
      return false;
    }
    Loop loop = Loops.of(facts).around(op.block(), code.body());
    return endings.isPassedByEveryReturn(loop == null ? op.block() : loop.header());
  }

  private void add(Mutation change) {
    for (Mutation known : changes) {
      if (known.path().equals(change.path())
          && known.kind() == change.kind()
          && known.written() == change.written()
          && (known.certain() || !change.certain())) {
        return;
      }
    }
    if (changes.size() < MAX_CHANGES) {
      changes.add(change);
    } else {
      reachesOutside = true;
    }
  }
}
