package dev.propriety.core.facts.getters;

import dev.propriety.core.catalogue.ApiMethod;
import dev.propriety.core.catalogue.MethodTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.Helpers;
import dev.propriety.core.facts.reach.CachedWork;
import dev.propriety.core.facts.reach.CallPath;
import dev.propriety.core.flow.Body;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Constant;
import dev.propriety.core.flow.FieldRead;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.New;
import dev.propriety.core.flow.Op;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.MethodRef;
import dev.propriety.core.model.TypeNames;
import org.jspecify.annotations.Nullable;

/** Finds what makes reading a getter twice differ from reading it once. */
public final class Effects {
  /** Judging one candidate costs a walk through its body, so generated code gets a limit. */
  private static final int MAX_CANDIDATES = 32;

  private final Facts facts;
  private final Helpers helpers;
  private final FieldUpdates updates;
  private final Consumption consumption;
  private final CallPath start;
  private @Nullable ResultInputs result;
  private int candidates;

  private Effects(Facts facts, CallPath start) {
    this.facts = facts;
    this.helpers = Helpers.of(facts);
    this.updates = new FieldUpdates(facts);
    this.consumption = new Consumption(facts, updates, start.method());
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
    if (field == null) {
      return null;
    }
    Body body = path.body();
    boolean advances = updates.advances(write, field, body);
    boolean mayReset = write.value() instanceof Constant || write.value() instanceof New;
    if (!(advances || mayReset) || !result().contains(field)) {
      return null;
    }
    candidates++;
    if (!advances) {
      return updates.resetsWhatIsReturned(write, field, body)
          ? new Effect(Effect.Kind.RESETS, path, write, field)
          : null;
    }
    boolean settles =
        updates.catchesUp(write, field, body)
            || updates.isUndone(write, field, body)
            || updates.absorbsOtherField(write, field, body);
    return settles ? null : new Effect(Effect.Kind.ADVANCES, path, write, field);
  }

  private @Nullable Effect effectOf(Call call, CallPath path) {
    ApiMethod api = facts.api().of(call.method());
    if (api.has(MethodTrait.RANDOM)) {
      boolean seeded = call.receiver() instanceof New created && isSeededAlike(created);
      boolean fillsResult =
          api.has(MethodTrait.MUTATES_ARGUMENT)
              && result().contains(call.arguments().get(api.mutatedArgument()));
      return !seeded && (fillsResult || result().contains(call))
          ? new Effect(Effect.Kind.DRAWS_RANDOM, path, call, null)
          : null;
    }
    FieldDecl field =
        api.has(MethodTrait.CONSUMES) || Consumption.emptiesText(call)
            ? consumption.stateBehind(call)
            : null;
    if (field == null) {
      return null;
    }
    candidates++;
    return consumption.isNoticeable(call, field, path.body(), result())
        ? new Effect(Effect.Kind.CONSUMES, path, call, field)
        : null;
  }

  /** A seed from a static call, such as a clock's, differs each time. */
  private static boolean isSeededAlike(New generator) {
    return !generator.arguments().isEmpty()
        && !(generator.arguments().get(0) instanceof Call seed && seed.receiver() == null);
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
                      && consumption.mayFill(op, field));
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
