package dev.propriety.core.rules.copies.lostmutation;

import dev.propriety.core.catalogue.MethodTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.control.Loops;
import dev.propriety.core.facts.control.Paths;
import dev.propriety.core.facts.effects.Mutation;
import dev.propriety.core.facts.results.Change;
import dev.propriety.core.flow.ArrayRead;
import dev.propriety.core.flow.ArrayWrite;
import dev.propriety.core.flow.Block;
import dev.propriety.core.flow.Body;
import dev.propriety.core.flow.Branch;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Closure;
import dev.propriety.core.flow.Computation;
import dev.propriety.core.flow.Constant;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.Merge;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Return;
import dev.propriety.core.symbols.TypeNames;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** The changes to a new object that nothing ever sees. */
final class DroppedChanges {
  private static final int MAX_LOOKAHEAD = 4;
  private static final int MAX_NEARBY_USES = 32;

  private final Call getter;
  private final Code code;
  private final Facts facts;
  private final CopyUses uses;

  DroppedChanges(Call getter, Code code, Facts facts) {
    this.getter = getter;
    this.code = code;
    this.facts = facts;
    this.uses = new CopyUses(getter, code, facts);
  }

  /** Whether the value's uses have the shape of a change. It reads no other method. */
  static boolean mayExist(Op value, Facts facts) {
    return mayBeChanged(value, facts, MAX_LOOKAHEAD);
  }

  private static boolean mayBeChanged(Op value, Facts facts, int depth) {
    for (Op use : value.users()) {
      boolean first = use.operands().get(0) == value;
      if (isSeenAfter(use, value)) {
        continue;
      }
      if (use instanceof FieldWrite || use instanceof ArrayWrite) {
        if (first && use.operands().size() > 1) {
          return true;
        }
      } else if (use instanceof Call call && call.users().isEmpty()) {
        if (call.receiver() == value
            || !TypeNames.isJdk(call.method().owner())
            || facts.api().has(call.method(), MethodTrait.MUTATES_ARGUMENT)) {
          return true;
        }
      } else if (use instanceof Closure
          || (depth > 0 && mayLeadOn(use, first) && mayBeChanged(use, facts, depth - 1))) {
        return true;
      }
    }
    return false;
  }

  /** The same block also returns the value or stores it, so whatever the use does is kept. */
  private static boolean isSeenAfter(Op use, Op value) {
    if (!use.users().isEmpty()
        || use instanceof Closure
        || value.users().size() > MAX_NEARBY_USES) {
      return false;
    }
    for (Op other : value.users()) {
      boolean keeps =
          other instanceof Return
              || (other instanceof FieldWrite write
                  && write.value() == value
                  && write.receiver() != value);
      if (keeps && other.block() == use.block()) {
        return true;
      }
    }
    return false;
  }

  private static boolean mayLeadOn(Op use, boolean isFirstOperand) {
    String type = use.type();
    return use instanceof Merge
        || use instanceof ArrayRead
        || (isFirstOperand && type != null && !TypeNames.isScalar(type));
  }

  /** Whether the object shares a variable with other values. */
  boolean isMerged() {
    return uses.merged;
  }

  /** The lost changes in source order. */
  List<Change> find() {
    Set<Op> observers = new HashSet<>(uses.escapes);
    observers.addAll(uses.checks);
    if (allReach(observers)) {
      return List.of();
    }
    IdleReads idle = new IdleReads(getter, uses.changes.keySet(), code, facts);
    // Clearing a key or a password after use is meant to change only the copy.
    boolean secret = getter.type().equals("byte[]") || getter.type().equals("char[]");
    if (secret && wasFetchedForOtherWork()) {
      return List.of();
    }
    for (Op read : uses.reads) {
      if ((secret || !(readsUnchangedSize(read) || readsAheadOfChanges(read)))
          && !idle.isIdle(read)) {
        if (secret) {
          return List.of();
        }
        observers.add(read);
      }
    }
    List<Op> seen = new ArrayList<>(uses.escapes);
    List<Op> unseen = new ArrayList<>();
    for (Op change : uses.changes.keySet()) {
      (reaches(change, observers) || isScratchUpdate(change, idle) ? seen : unseen).add(change);
    }
    // Once the copy has been passed on or worked with, it is the caller's own object.
    Map<Integer, Change> lost = new TreeMap<>();
    for (Op change : unseen) {
      if (!followsAny(seen, change)) {
        lost.put(change.order(), uses.changes.get(change));
      }
    }
    return new ArrayList<>(lost.values());
  }

  /** Spares the search for idle reads where the copy is passed on anyway. */
  private boolean allReach(Set<Op> observers) {
    for (Op change : uses.changes.keySet()) {
      if (!reaches(change, observers)) {
        return false;
      }
    }
    return true;
  }

  /** The method tests or chooses the value, and does more than to change it. */
  private boolean wasFetchedForOtherWork() {
    boolean tested = uses.merged;
    for (Op use : getter.users()) {
      tested |= use instanceof Branch;
    }
    for (Op op : tested ? code.body().ops() : List.<Op>of()) {
      if (op instanceof Call call
          && call != getter
          && !call.arguments().isEmpty()
          && !uses.changes.containsKey(call)
          && !facts.api().has(call.method(), MethodTrait.LOGS)) {
        return true;
      }
    }
    return false;
  }

  /** {@code int height = size.height -= 3} uses the copy as scratch space. */
  private boolean isScratchUpdate(Op change, IdleReads idle) {
    return (change instanceof FieldWrite || change instanceof ArrayWrite)
        && change.operands().get(change.operands().size() - 1) instanceof Computation value
        && value.operands().get(0) instanceof Op old
        && uses.reads.contains(old)
        && !idle.isIdle(old);
  }

  private boolean readsUnchangedSize(Op read) {
    boolean kept = true;
    for (Change change : uses.changes.values()) {
      kept &= change.mutation().keepsSize();
    }
    return read instanceof Call call
        ? kept && call.arguments().isEmpty() && facts.api().has(call.method(), MethodTrait.LOOKS_UP)
        : read instanceof Computation length
            && length.operator() == Computation.Operator.ARRAY_LENGTH;
  }

  /** In a single walk that replaces each element after reading it, no read meets a change. */
  private boolean readsAheadOfChanges(Op read) {
    if (read.operands().size() != 2 || !(read.operands().get(1) instanceof Merge counter)) {
      return false;
    }
    Loops loops = facts.loops();
    Body body = code.body();
    Block before = body.dominators().parentOf(counter.block());
    if (before == null
        || !countsUp(counter)
        || loops.around(before, body) != loops.around(getter.block(), body)) {
      return false;
    }
    for (Change change : uses.changes.values()) {
      Op op = change.op();
      if (op.operands().size() != 3
          || op.operands().get(0) != read.operands().get(0)
          || op.operands().get(1) != counter
          || change.mutation().kind() == Mutation.Kind.ADDS
          || !body.dominators().dominates(read, op)) {
        return false;
      }
    }
    return true;
  }

  private static boolean countsUp(Merge counter) {
    return counter.operands().size() == 2
        && counter.operands().get(1) instanceof Computation step
        && step.operator() == Computation.Operator.ADD
        && step.operands().get(0) == counter
        && step.operands().get(1) instanceof Constant;
  }

  private boolean followsAny(List<Op> earlier, Op change) {
    for (Op op : earlier) {
      if (reaches(op, Set.of(change))) {
        return true;
      }
    }
    return false;
  }

  /** The next pass of a loop gets a copy of its own, unless a variable carries this one over. */
  private boolean reaches(Op start, Set<Op> goals) {
    return Paths.leadsTo(start, goals, uses.merged ? null : getter);
  }
}
