package dev.propriety.core.facts.getters;

import dev.propriety.core.catalogue.ApiMethod;
import dev.propriety.core.catalogue.MethodTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.Helpers;
import dev.propriety.core.facts.Paths;
import dev.propriety.core.facts.reach.CachedWork;
import dev.propriety.core.facts.reach.CallPath;
import dev.propriety.core.facts.reach.Guard;
import dev.propriety.core.flow.Body;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Closure;
import dev.propriety.core.flow.FieldRead;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.Invocation;
import dev.propriety.core.flow.New;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.MethodRef;
import dev.propriety.core.model.TypeNames;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds what makes reading a getter twice differ from reading it once. */
public final class Effects {
  /** Judging one candidate costs a walk through its body, so generated code gets a limit. */
  private static final int MAX_CANDIDATES = 32;

  private final Facts facts;
  private final Helpers helpers;
  private final FieldUpdates updates;
  private final CallPath start;
  private @Nullable ResultInputs result;
  private int candidates;

  private Effects(Facts facts, CallPath start) {
    this.facts = facts;
    this.helpers = Helpers.of(facts);
    this.updates = new FieldUpdates(facts);
    this.start = start;
  }

  /** The getter's nearest effect, if it has one. */
  public static @Nullable Effect firstIn(MethodDecl getter, Facts facts) {
    CallPath start = CachedWork.isCachedByFramework(getter) ? null : CallPath.from(getter);
    return start == null ? null : new Effects(facts, start).new Search().firstFrom(start);
  }

  /** The helper that the call runs, or the method of an object that an own field holds. */
  static @Nullable MethodDecl delegateOf(Call call, CallPath path, Facts facts) {
    boolean onOwnField =
        call.receiver() instanceof FieldRead read
            && facts.origins().isOwn(read)
            && path.depth() == 0
            && !TypeNames.isJdk(call.method().owner());
    return onOwnField ? path.targetOf(call, facts) : HelperSearch.ownHelper(call, path, facts);
  }

  private final class Search extends HelperSearch<Effect> {
    @Override
    @Nullable Effect match(Op op, CallPath path) {
      Effect effect = null;
      if (op instanceof FieldWrite write && candidates < MAX_CANDIDATES) {
        effect = effectOf(write, path);
      } else if (op instanceof Call call && candidates < MAX_CANDIDATES) {
        effect = effectOf(call, path);
      }
      return effect == null || isExcused(effect) ? null : effect;
    }

    /** Another getter answers for its own effects, and so does an object that gives no answer. */
    @Override
    @Nullable MethodDecl helperCalledBy(Call call, CallPath path) {
      if (call.receiver() instanceof FieldRead
          && (call.users().isEmpty() || isCatalogued(call.method()))) {
        return null;
      }
      MethodDecl helper = delegateOf(call, path, facts);
      return helper == null
              || Getters.readsProperty(helper, facts)
              || CachedWork.isCachedByFramework(helper)
          ? null
          : helper;
    }
  }

  private boolean isCatalogued(MethodRef method) {
    ApiMethod api = facts.api().of(method);
    return api.has(MethodTrait.MUTATES)
        || api.has(MethodTrait.LOGS)
        || api.denies(MethodTrait.CONSUMES);
  }

  private @Nullable Effect effectOf(FieldWrite write, CallPath path) {
    FieldDecl field = helpers.ownField(write);
    if (field == null || !(result().contains(field) || result().contains(write.value()))) {
      return null;
    }
    candidates++;
    if (updates.advances(write, field, path.body())) {
      return result().contains(field)
              && !catchesUp(write, field, path.body())
              && !updates.isUndone(write, field, path.body())
              && !updates.absorbsOtherField(write, field, path.body())
          ? new Effect(Effect.Kind.ADVANCES, path, write, field)
          : null;
    }
    return result().contains(field) && updates.resetsWhatIsReturned(write, field, path.body())
        ? new Effect(Effect.Kind.RESETS, path, write, field)
        : null;
  }

  private @Nullable Effect effectOf(Call call, CallPath path) {
    ApiMethod api = facts.api().of(call.method());
    if (api.has(MethodTrait.RANDOM)) {
      boolean seeded = call.receiver() instanceof New created && isSeededAlike(created);
      return !seeded && result().contains(call)
          ? new Effect(Effect.Kind.DRAWS_RANDOM, path, call, null)
          : null;
    }
    FieldDecl field = api.has(MethodTrait.CONSUMES) ? stateBehind(call) : null;
    if (field == null) {
      return null;
    }
    candidates++;
    return isNoticeable(call, field, path.body())
        ? new Effect(Effect.Kind.CONSUMES, path, call, field)
        : null;
  }

  private static boolean isSeededAlike(New generator) {
    return !generator.arguments().isEmpty()
        && !(generator.arguments().get(0) instanceof Call seed && seed.receiver() == null);
  }

  /** The own field that the call acts on. An iterator passes on removals, but not its position. */
  private @Nullable FieldDecl stateBehind(Call call) {
    Value receiver = call.receiver();
    for (Value origin : receiver == null ? List.<Value>of() : facts.origins().of(receiver)) {
      Value holder = origin;
      if (origin instanceof Call view
          && facts.api().has(call.method(), MethodTrait.RESIZES)
          && facts.api().has(view.method(), MethodTrait.VIEW)) {
        holder = view.receiver();
      }
      FieldDecl field =
          holder instanceof Call getter && facts.origins().isThis(getter.receiver())
              ? facts.accessors().fieldReadBy(getter)
              : helpers.ownField(holder);
      if (field != null) {
        return field;
      }
    }
    return null;
  }

  private boolean isNoticeable(Call call, FieldDecl field, Body body) {
    if (result().contains(call)) {
      return true;
    }
    if (!facts.api().has(call.method(), MethodTrait.RESIZES)) {
      return result().contains(field) && !catchesUp(call, field, body);
    }
    // What is removed on a condition is stale; what is moved to another field is not lost.
    boolean purges =
        Paths.canFollow(call, call)
            || (!call.arguments().isEmpty() && call.arguments().get(0) instanceof Closure);
    return !purges
        && (Guard.around(call, body).isEmpty() || isReturnedBefore(call, field, body))
        && !isRefilledOrMoved(call, field, body);
  }

  private boolean isReturnedBefore(Call removal, FieldDecl field, Body body) {
    for (Value returned : Paths.returnedValues(body)) {
      for (Value origin : facts.origins().of(returned)) {
        if (origin instanceof Invocation read
            && body.dominators().dominates(read, removal)
            && dependsOn(read, field, body)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean isRefilledOrMoved(Call removal, FieldDecl field, Body body) {
    for (Op op : body.ops()) {
      if (op.order() > removal.order()
          ? mayFill(op, field)
          : storesInOtherField(op, field) && dependsOn(op, field, body)) {
        return true;
      }
    }
    return false;
  }

  private boolean storesInOtherField(Op op, FieldDecl field) {
    FieldDecl target =
        op instanceof Call call && facts.api().has(call.method(), MethodTrait.MUTATES)
            ? helpers.ownField(call.receiver())
            : op instanceof FieldWrite ? helpers.ownField(op) : null;
    return target != null && target != field;
  }

  /** Whether the operation may put something into the field's object, or set its position. */
  private boolean mayFill(Op op, FieldDecl field) {
    if (op instanceof Closure) {
      return true;
    }
    if (!(op instanceof Call call)) {
      return false;
    }
    if (fills(call, field)) {
      return true;
    }
    for (Value argument : call.arguments()) {
      if (call.users().isEmpty() && updates.reads(argument, field)) {
        return true;
      }
    }
    MethodDecl callee = helpers.calledBy(op, start.method());
    for (MethodDecl helper : callee == null ? Set.<MethodDecl>of() : helpers.reachedFrom(callee)) {
      for (Op inner : Helpers.opsOf(helper)) {
        if (inner instanceof Call step && fills(step, field)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean fills(Call call, FieldDecl field) {
    ApiMethod api = facts.api().of(call.method());
    return api.has(MethodTrait.MUTATES)
        && !api.has(MethodTrait.CONSUMES)
        && updates.reads(call.receiver(), field);
  }

  /** A loop that steps the field until a test of it holds has nothing to do the second time. */
  private boolean catchesUp(Op step, FieldDecl field, Body body) {
    for (Guard guard : Guard.around(step, body)) {
      for (Op test : guard.tests()) {
        if (dependsOn(test, field, body) && Paths.canFollow(step, test)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean dependsOn(Op op, FieldDecl field, Body body) {
    for (Value input : facts.origins().inputsOf(op, body)) {
      if (input instanceof FieldRead && helpers.ownField(input) == field) {
        return true;
      }
    }
    return false;
  }

  private boolean isExcused(Effect effect) {
    FieldDecl field = effect.field();
    for (CallPath.Step step : effect.path().stepsBackFrom(effect.op())) {
      if (step.path().rulesOut(step.op())
          || CachedWork.of(facts).fillsCache(step.op(), step.path().code())
          || (field != null && isSetUpBefore(step, field, effect))) {
        return true;
      }
    }
    SlowCalls slowCalls = SlowCalls.of(facts);
    return slowCalls.unannouncedIn(start.method()) != null
        && slowCalls.isSlow(effect.op(), effect.path());
  }

  /** A scratch field is given its starting state by each call, so nothing carries over. */
  private boolean isSetUpBefore(CallPath.Step step, FieldDecl field, Effect effect) {
    Body body = step.path().body();
    for (Op op : body.ops()) {
      boolean setsUp =
          op instanceof FieldWrite write
              ? helpers.ownField(write) == field && !updates.advances(write, field, body)
              : alwaysAssigns(op, field, step.path())
                  || (effect.kind() == Effect.Kind.CONSUMES
                      && op instanceof Call
                      && mayFill(op, field));
      if (setsUp && body.dominators().dominates(op, step.op())) {
        return true;
      }
    }
    return false;
  }

  private boolean alwaysAssigns(Op call, FieldDecl field, CallPath path) {
    MethodDecl helper = helpers.calledBy(call, path.method());
    Body body = helper == null ? null : helper.body();
    if (body != null) {
      for (Op op : body.entry().ops()) {
        if (op instanceof FieldWrite write
            && helpers.ownField(write) == field
            && !updates.advances(write, field, body)) {
          return true;
        }
      }
    }
    return false;
  }

  private ResultInputs result() {
    if (result == null) {
      result = new ResultInputs(start, facts);
    }
    return result;
  }
}
