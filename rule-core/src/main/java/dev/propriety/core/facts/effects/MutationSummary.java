package dev.propriety.core.facts.effects;

import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Answer;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.control.Endings;
import dev.propriety.core.facts.control.Loop;
import dev.propriety.core.facts.ownership.CallContext;
import dev.propriety.core.facts.ownership.Lineage;
import dev.propriety.core.facts.ownership.LineageTracer;
import dev.propriety.core.facts.ownership.Ownership;
import dev.propriety.core.facts.types.MutableTypes;
import dev.propriety.core.flow.Body;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Closure;
import dev.propriety.core.flow.Invocation;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Value;
import java.util.ArrayList;
import java.util.List;

/** What one method does to its receiver and its arguments, and whether it does more. */
final class MutationSummary {
  private static final int MAX_CHANGES = 64;

  private final Mutations mutations;
  private final Facts facts;

  /** Their paths are rooted in the method's own receiver or parameters. */
  private final List<Mutation> changes = new ArrayList<>();

  private Answer reachesOutside = Answer.NO;

  MutationSummary(Mutations mutations, Facts facts, CallContext visit) {
    this.mutations = mutations;
    this.facts = facts;
    for (Code code : facts.codes().of(visit.method())) {
      scan(new LineageTracer(Ownership.of(facts), visit, code, false));
    }
  }

  /** The effects in terms of one call's operands. */
  OperandChanges at(Invocation call) {
    List<Mutation> atCall = new ArrayList<>(changes.size());
    for (Mutation change : changes) {
      Value operand = LineageTracer.operandFor(change.path().root(), call);
      if (operand != null && operand != call) {
        atCall.add(
            new Mutation(
                operand, change.path(), change.kind(), change.written(), change.certain()));
      }
    }
    return new OperandChanges(atCall, reachesOutside);
  }

  private void scan(LineageTracer tracer) {
    Body body = tracer.code().body();
    Endings endings = new Endings(body);
    for (Op op : body.ops()) {
      // What happens only on the way to an exception is not what the method is called for.
      if (endings.canReturnFrom(op.block()) && mayMatter(op)) {
        OperandChanges effects = effectsOf(op, tracer);
        reachesOutside = reachesOutside.or(effects.reachesOutside());
        for (Mutation mutation : effects.mutations()) {
          record(mutation, op, tracer, endings);
        }
      }
    }
  }

  private OperandChanges effectsOf(Op op, LineageTracer tracer) {
    if (!(op instanceof Closure closure) || closure.target() == null || op.operands().isEmpty()) {
      return mutations.effectsOf(op, tracer);
    }
    Mutation listed = ListedMutations.of(facts).by(closure);
    return listed == null ? OperandChanges.UNKNOWN : new OperandChanges(List.of(listed), Answer.NO);
  }

  /** Spares reading callees that can add nothing to what is known. */
  private boolean mayMatter(Op op) {
    if (!(op instanceof Invocation call)) {
      return true;
    }
    if (call.arguments().isEmpty() && Mutations.isQuery(call)) {
      return false;
    }
    if (reachesOutside.isNo()) {
      return true;
    }
    for (Value operand : call.operands()) {
      if (MutableTypes.mayHaveState(operand)) {
        return call instanceof Call;
      }
    }
    return false;
  }

  private void record(Mutation mutation, Op op, LineageTracer tracer, Endings endings) {
    List<Lineage> operands = tracer.trace(mutation.operand());
    for (Lineage operand : operands) {
      Lineage changed = tracer.withoutEnclosingInstance(mutation.appliedTo(operand));
      Lineage holder = changed.holder();
      if (holder.kind() == Lineage.Kind.SELF || holder.kind() == Lineage.Kind.PARAMETER) {
        boolean certain =
            mutation.certain() && operands.size() == 1 && alwaysRuns(op, tracer.code(), endings);
        add(new Mutation(op, changed, mutation.kind(), mutation.written(), certain));
        // A helper that sorts its argument and then rejects repeats is called for the check.
        reachesOutside = reachesOutside.or(Answer.of(endings.canThrowFrom(op.block())));
      } else if (holder.kind() != Lineage.Kind.NULL && !isScratch(changed)) {
        reachesOutside = Answer.YES;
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
    Loop loop = facts.loops().around(op.block(), code.body());
    return loop == null
        ? endings.isPassedByEveryReturn(op.block())
        : endings.isPassedByEveryReturn(loop.header()) && loop.alwaysRunsOneOf(List.of(op));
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
      reachesOutside = reachesOutside.or(Answer.UNKNOWN);
    }
  }
}
