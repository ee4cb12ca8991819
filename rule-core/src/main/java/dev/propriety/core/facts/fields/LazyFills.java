package dev.propriety.core.facts.fields;

import dev.propriety.core.catalogue.MethodTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.base.Site;
import dev.propriety.core.facts.effects.Effects;
import dev.propriety.core.flow.Block;
import dev.propriety.core.flow.Branch;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Computation;
import dev.propriety.core.flow.Constant;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.Merge;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Return;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.FieldDecl;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the lazy fills in one body. */
final class LazyFills {
  /** Beyond this a body is a parser or a state machine, and each test costs a walk through it. */
  private static final int MAX_TESTS = 32;

  private final Facts facts;
  private final Code code;

  LazyFills(Facts facts, Code code) {
    this.facts = facts;
    this.code = code;
  }

  List<LazyFill> find() {
    List<LazyFill> fills = new ArrayList<>(0);
    int tests = 0;
    for (Block block : code.body().blocks()) {
      addFallbacks(block, fills);
      UnsetTest test = UnsetTest.of(block.last(), facts);
      MarkTest mark = test == null ? MarkTest.of(block.last(), code, facts) : null;
      if (test == null && mark == null) {
        continue;
      }
      if (++tests > MAX_TESTS) {
        break;
      }
      if (mark != null) {
        addMarkedFill(mark, mark.branch().ifTrue(), fills);
        addMarkedFill(mark, mark.branch().ifFalse(), fills);
      }
      if (test == null) {
        continue;
      }
      Block whenUnset = test.whenUnset();
      if (whenUnset != null) {
        addFill(test, whenUnset, fills);
      } else {
        addFill(test, test.branch().ifTrue(), fills);
        addFill(test, test.branch().ifFalse(), fills);
      }
    }
    return fills;
  }

  /** {@code f = requireNonNullElseGet(f, ...)}, where the test is inside the call. */
  private void addFallbacks(Block block, List<LazyFill> fills) {
    for (Op op : block.ops()) {
      if (op instanceof FieldWrite write
          && write.value() instanceof Call call
          && facts.api().has(call.method(), MethodTrait.FALLS_BACK)
          && call.receiver() == null
          && !call.arguments().isEmpty()) {
        FieldDecl field = facts.origins().ownField(write);
        if (field != null && facts.origins().ownField(call.arguments().get(0)) == field) {
          fills.add(new LazyFill(field, Set.of(write), Set.of(field), false));
        }
      }
    }
  }

  private void addFill(UnsetTest test, Block whenUnset, List<LazyFill> fills) {
    BitSet alwaysRun = blocksOnShortestWayOut(test.branch().otherTarget(whenUnset));
    if (alwaysRun == null) {
      return;
    }
    Set<Op> work = new LinkedHashSet<>();
    Set<FieldDecl> filled = new LinkedHashSet<>();
    boolean switchesOff = false;
    for (Block block : blocksFrom(whenUnset, alwaysRun, test.branch().block())) {
      for (Op op : block.ops()) {
        work.add(op);
        filled.addAll(fieldsAssignedBy(op));
        switchesOff |= fieldsAssignedBy(op).contains(test.field()) && sets(op, test, whenUnset);
      }
    }
    FieldWrite joined = switchesOff ? null : storeAfterChoice(test, work);
    if (joined != null) {
      work.add(joined);
      filled.add(test.field());
    }
    if (switchesOff || joined != null) {
      fills.add(new LazyFill(test.field(), work, filled, false));
    }
  }

  /** {@code if (parsed.add(TITLE)) title = ...}, or the same with a test before the mark. */
  private void addMarkedFill(MarkTest test, Block whenUnset, List<LazyFill> fills) {
    BitSet alwaysRun = blocksOnShortestWayOut(test.branch().otherTarget(whenUnset));
    if (alwaysRun == null) {
      return;
    }
    Set<Op> work = new LinkedHashSet<>();
    Set<FieldDecl> filled = new LinkedHashSet<>();
    for (Block block : blocksFrom(whenUnset, alwaysRun, test.branch().block())) {
      for (Op op : block.ops()) {
        work.add(op);
        filled.addAll(fieldsAssignedBy(op));
      }
    }
    if (!filled.isEmpty() && test.isSwitchedOffBy(whenUnset, work, facts)) {
      fills.add(new LazyFill(test.set(), work, filled, true));
    }
  }

  /** The write in {@code f = f == null ? make() : f}. */
  private @Nullable FieldWrite storeAfterChoice(UnsetTest test, Set<Op> work) {
    for (Op made : test.branch().testsForNull() ? work : Set.<Op>of()) {
      for (Op merge : made.users()) {
        for (Op use : merge instanceof Merge ? merge.users() : List.<Op>of()) {
          if (use instanceof FieldWrite write
              && facts.origins().ownField(write) == test.field()
              && keepsField(merge, test.field())) {
            return write;
          }
        }
      }
    }
    return null;
  }

  private boolean keepsField(Op merge, FieldDecl field) {
    for (Value choice : merge.operands()) {
      if (facts.origins().ownField(choice) == field) {
        return true;
      }
    }
    return false;
  }

  /** Whether the operation, which assigns the tested field, leaves it set. */
  private boolean sets(Op op, UnsetTest test, Block whenUnset) {
    for (Site<FieldWrite> write : Effects.of(facts).summaryOf(op, code).writesOf(test.field())) {
      if (setsDirectly(write.op(), test, whenUnset)) {
        return true;
      }
    }
    return false;
  }

  private Set<FieldDecl> fieldsAssignedBy(Op op) {
    return op instanceof FieldWrite || facts.calls().isHelperCall(op, code.method())
        ? Effects.of(facts).summaryOf(op, code).assignedFields()
        : Set.of();
  }

  private boolean setsDirectly(FieldWrite write, UnsetTest test, Block whenUnset) {
    Branch branch = test.branch();
    if (write.value() instanceof Constant stored) {
      Value bound = branch.right() instanceof Constant ? branch.right() : branch.left();
      boolean isBound = bound instanceof Constant constant && constant.sameAs(stored);
      if (test.whenUnset() == null) {
        return branch.targetWhen(isBound ? 0 : 1) != whenUnset;
      }
      return !isBound && !stored.isNull();
    }
    if (!(write.value() instanceof Computation)) {
      return test.whenUnset() != null;
    }
    // "if (n == 0) n++" counts; it does not cache.
    for (Value input : ((Computation) write.value()).operands()) {
      if (facts.origins().ownField(input) == test.field()) {
        return false;
      }
    }
    return test.whenUnset() != null;
  }

  /**
   * The blocks that a call which finds the field set runs through, taking the way with the least
   * work, since a second condition ({@code || expired()}) may lead to the fill as well. Null if
   * such a call cannot return.
   */
  private @Nullable BitSet blocksOnShortestWayOut(Block whenSet) {
    Map<Block, Block> cameFrom = new HashMap<>();
    Deque<Block> pending = new ArrayDeque<>();
    cameFrom.put(whenSet, whenSet);
    pending.add(whenSet);
    while (!pending.isEmpty()) {
      Block block = pending.removeFirst();
      if (block.last() instanceof Return) {
        BitSet way = new BitSet();
        for (Block step = block;
            !way.get(step.index());
            step = Objects.requireNonNull(cameFrom.get(step))) {
          way.set(step.index());
        }
        return way;
      }
      for (Block next : block.successors()) {
        if (cameFrom.putIfAbsent(next, block) == null) {
          if (assignsField(next)) {
            pending.addLast(next);
          } else {
            pending.addFirst(next);
          }
        }
      }
    }
    return null;
  }

  private boolean assignsField(Block block) {
    for (Op op : block.ops()) {
      if (!fieldsAssignedBy(op).isEmpty()) {
        return true;
      }
    }
    return false;
  }

  private static List<Block> blocksFrom(Block start, BitSet excluded, Block test) {
    BitSet seen = (BitSet) excluded.clone();
    seen.set(test.index());
    List<Block> blocks = new ArrayList<>();
    Deque<Block> pending = new ArrayDeque<>();
    pending.add(start);
    while (!pending.isEmpty()) {
      Block block = pending.remove();
      if (!seen.get(block.index())) {
        seen.set(block.index());
        blocks.add(block);
        pending.addAll(block.allSuccessors());
      }
    }
    return blocks;
  }
}
