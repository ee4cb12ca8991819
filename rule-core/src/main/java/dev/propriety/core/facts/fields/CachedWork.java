package dev.propriety.core.facts.fields;

import dev.propriety.core.catalogue.MethodTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.control.Guard;
import dev.propriety.core.facts.control.PathCondition;
import dev.propriety.core.facts.effects.EffectSummary;
import dev.propriety.core.facts.effects.Effects;
import dev.propriety.core.facts.effects.FieldEffect;
import dev.propriety.core.flow.ArrayWrite;
import dev.propriety.core.flow.Block;
import dev.propriety.core.flow.Body;
import dev.propriety.core.flow.Branch;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Computation;
import dev.propriety.core.flow.FieldRead;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Parameter;
import dev.propriety.core.flow.Throw;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.symbols.TypeNames;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Which work is skipped once its result is kept: lazy fields, get-test-put caches, and values that
 * are refreshed when a stamp or a state says so.
 */
public final class CachedWork {

  private final Facts facts;
  private final Effects effects;
  private final Map<Block, Boolean> refills = new HashMap<>();
  private final Map<Body, Map<FieldDecl, BitSet>> stores = new HashMap<>();

  private CachedWork(Facts facts) {
    this.facts = facts;
    this.effects = Effects.of(facts);
  }

  public static CachedWork of(Facts facts) {
    CachedWork known = facts.recall(CachedWork.class);
    return known != null ? known : facts.remember(new CachedWork(facts));
  }

  /** Whether the operation runs only to fill a cache. */
  public boolean fillsCache(Op op, Code code) {
    return op.block().index() != 0
        && (LazyFields.of(facts).runsOnce(op, code) || isInRefill(op.block(), code));
  }

  /** Each block is judged once, so a long chain of {@code else if} needs no bound. */
  private boolean isInRefill(Block start, Code code) {
    List<Block> passed = new ArrayList<>();
    boolean refill = false;
    Block block = start;
    for (;
        block != null && !refill && !refills.containsKey(block);
        block = code.body().dominators().parentOf(block)) {
      Guard guard = PathCondition.guardOf(block, code.body());
      refill = guard != null && changesWhatItTests(guard, code);
      passed.add(block);
    }
    refill |= refills.getOrDefault(block, false);
    for (Block each : passed) {
      refills.put(each, refill);
    }
    return refill;
  }

  private boolean changesWhatItTests(Guard guard, Code code) {
    for (Op test : guard.tests()) {
      if (isPlainTestOfOwnField(test) || onlyRejects(test, guard)) {
        continue;
      }
      for (Value input : Guard.subjectsOf(test)) {
        if (input instanceof Call call
            && (claims(call, test)
                || fillsEmpty(call, guard, code)
                || fillsGiven(call, guard, code))) {
          return true;
        }
        if (input instanceof Op read && testsWhatIsStored(read, guard, code)) {
          return true;
        }
      }
    }
    return false;
  }

  /** {@link LazyFields} judges these, and knows which side of the test is the unset one. */
  private boolean isPlainTestOfOwnField(Op test) {
    return test instanceof Branch branch
        && facts.origins().ownField(facts.origins().single(branch.left())) != null
        && UnsetTest.of(test, facts) != null;
  }

  private static boolean onlyRejects(Op test, Guard guard) {
    return test instanceof Branch branch
        && branch.otherTarget(guard.entry()).last() instanceof Throw;
  }

  /** {@code if (started.compareAndSet(false, true))} and {@code if (seen.add(key))}. */
  private boolean claims(Call call, Op test) {
    return test.operands().contains(call)
        && call.receiver() instanceof FieldRead
        && !call.arguments().isEmpty()
        && facts.api().has(call.method(), MethodTrait.MUTATES)
        && (call.type().equals(TypeNames.BOOLEAN)
            || !facts.api().has(call.method(), MethodTrait.CONSUMES));
  }

  /** Get, test and put on a cache that the method was given or has fetched. */
  private boolean fillsGiven(Call lookUp, Guard guard, Code code) {
    Value cache = lookUp.receiver();
    if (!(cache instanceof Parameter || cache instanceof Call)) {
      return false;
    }
    for (Op user : cache.users()) {
      if (user instanceof Call put
          && put.receiver() == cache
          && effects.putsIn(put)
          && guard.covers(put, code.body())) {
        return true;
      }
    }
    return false;
  }

  /** {@code if (rows.isEmpty()) loadInto(rows);} */
  private boolean fillsEmpty(Call call, Guard guard, Code code) {
    Branch branch = guard.onlyBranch();
    FieldDecl holder =
        facts.api().has(call.method(), MethodTrait.TESTS_EMPTY)
            ? facts.origins().ownField(call.receiver())
            : null;
    if (holder == null || branch == null || branch.targetWhen(1) != guard.entry()) {
      return false;
    }
    for (Op op : code.body().ops()) {
      if (op instanceof Call filler && guard.covers(op, code.body())) {
        for (Value operand : filler.operands()) {
          if (facts.origins().ownField(operand) == holder) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private boolean testsWhatIsStored(Op input, Guard guard, Code code) {
    for (FieldDecl field : effects.summaryOf(input, code).fields()) {
      BitSet dominating = dominatorsOfStoresIn(code).get(field);
      if (dominating != null && dominating.get(guard.entry().index())) {
        return true;
      }
    }
    return false;
  }

  /** For each field, the blocks under which some store to it lies. */
  private Map<FieldDecl, BitSet> dominatorsOfStoresIn(Code code) {
    Map<FieldDecl, BitSet> byField = stores.get(code.body());
    if (byField == null) {
      byField = new HashMap<>();
      for (Op op : code.body().ops()) {
        if (op.block().index() != 0 && !(op instanceof FieldRead)) {
          EffectSummary summary = effects.summaryOf(op, code);
          for (FieldDecl field : summary.fields()) {
            if (keepsAResult(summary.on(field))) {
              byField.put(field, withDominatorsOf(op, code.body(), byField.get(field)));
            }
          }
        }
      }
      stores.put(code.body(), byField);
    }
    return byField;
  }

  private static BitSet withDominatorsOf(Op store, Body body, @Nullable BitSet known) {
    BitSet blocks = known == null ? new BitSet() : known;
    for (Block block = store.block();
        block != null && !blocks.get(block.index());
        block = body.dominators().parentOf(block)) {
      blocks.set(block.index());
    }
    return blocks;
  }

  private boolean keepsAResult(List<FieldEffect> onField) {
    for (FieldEffect effect : onField) {
      Op op = effect.op();
      if (op instanceof ArrayWrite
          || (op instanceof Call call && effects.putsIn(call))
          || (op instanceof FieldWrite write && !isStep(write))) {
        return true;
      }
    }
    return false;
  }

  /** {@code position++} counts; it keeps no result. */
  private static boolean isStep(FieldWrite write) {
    for (Value operand :
        write.value() instanceof Computation sum ? sum.operands() : List.<Value>of()) {
      if (operand instanceof FieldRead read && read.field().name().equals(write.field().name())) {
        return true;
      }
    }
    return false;
  }
}
