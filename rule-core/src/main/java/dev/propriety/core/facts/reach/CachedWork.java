package dev.propriety.core.facts.reach;

import dev.propriety.core.catalogue.MethodTrait;
import dev.propriety.core.facts.Code;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.Helpers;
import dev.propriety.core.facts.MultiMaps;
import dev.propriety.core.facts.lazy.LazyFields;
import dev.propriety.core.facts.lazy.UnsetTest;
import dev.propriety.core.flow.Block;
import dev.propriety.core.flow.Body;
import dev.propriety.core.flow.Branch;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.FieldRead;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Parameter;
import dev.propriety.core.flow.Throw;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.Annotation;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Which work is skipped once its result is kept: lazy fields, get-test-put caches, and values that
 * are refreshed when a stamp or a state says so.
 */
public final class CachedWork {
  private static final Set<String> CACHING_ANNOTATIONS =
      Set.of("Cacheable", "CacheResult", "Memoized");

  private final Facts facts;
  private final Helpers helpers;
  private final FieldTraffic traffic;
  private final Map<Block, Boolean> refills = new HashMap<>();
  private final Map<Body, Map<FieldDecl, List<Op>>> stores = new HashMap<>();

  private CachedWork(Facts facts) {
    this.facts = facts;
    this.helpers = Helpers.of(facts);
    this.traffic = new FieldTraffic(facts);
  }

  public static CachedWork of(Facts facts) {
    CachedWork known = facts.recall(CachedWork.class);
    return known != null ? known : facts.remember(new CachedWork(facts));
  }

  /** Whether an annotation has a framework keep the method's result. */
  public static boolean isCachedByFramework(MethodDecl method) {
    for (Annotation annotation : method.annotations()) {
      if (CACHING_ANNOTATIONS.contains(annotation.simpleName())) {
        return true;
      }
    }
    return false;
  }

  /** Whether the operation runs only to fill a cache. */
  public boolean fillsCache(Op op, Code code) {
    if (op.block().index() == 0) {
      return false;
    }
    if (LazyFields.of(facts).runsOnce(op, code)) {
      return true;
    }
    for (Guard guard : Guard.around(op, code.body())) {
      Boolean refill = refills.get(guard.entry());
      if (refill == null) {
        refill = changesWhatItTests(guard, code);
        refills.put(guard.entry(), refill);
      }
      if (refill) {
        return true;
      }
    }
    return false;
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
        for (FieldDecl tested : traffic.readBy(input, code.method())) {
          if (isStoredUnder(guard, tested, code)) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** {@link LazyFields} judges these, and knows which side of the test is the unset one. */
  private boolean isPlainTestOfOwnField(Op test) {
    return test instanceof Branch branch
        && helpers.ownField(facts.origins().single(branch.left())) != null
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
        && (call.type().equals("boolean") || !facts.api().has(call.method(), MethodTrait.CONSUMES));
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
          && traffic.putsSomethingIn(put)
          && code.body().dominators().dominates(guard.entry(), put.block())) {
        return true;
      }
    }
    return false;
  }

  /** {@code if (rows.isEmpty()) loadInto(rows);} */
  private boolean fillsEmpty(Call call, Guard guard, Code code) {
    Branch branch = guard.onlyBranch();
    FieldDecl holder =
        call.method().name().equals("isEmpty") ? helpers.ownField(call.receiver()) : null;
    if (holder == null || branch == null || branch.targetWhen(1) != guard.entry()) {
      return false;
    }
    for (Op op : code.body().ops()) {
      if (op instanceof Call filler
          && code.body().dominators().dominates(guard.entry(), op.block())) {
        for (Value operand : filler.operands()) {
          if (helpers.ownField(operand) == holder) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private boolean isStoredUnder(Guard guard, FieldDecl field, Code code) {
    for (Op store : storesIn(code).getOrDefault(field, List.of())) {
      if (code.body().dominators().dominates(guard.entry(), store.block())) {
        return true;
      }
    }
    return false;
  }

  private Map<FieldDecl, List<Op>> storesIn(Code code) {
    Map<FieldDecl, List<Op>> byField = stores.get(code.body());
    if (byField == null) {
      byField = new HashMap<>();
      for (Op op : code.body().ops()) {
        if (op.block().index() != 0) {
          for (FieldDecl field : traffic.storedIn(op, code.method())) {
            MultiMaps.add(byField, field, op);
          }
        }
      }
      stores.put(code.body(), byField);
    }
    return byField;
  }
}
