package dev.propriety.core.rules.getters.impuregetter;

import dev.propriety.core.catalogue.ApiMethod;
import dev.propriety.core.catalogue.MethodTrait;
import dev.propriety.core.catalogue.TypeTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.base.Site;
import dev.propriety.core.facts.calls.CallPath;
import dev.propriety.core.facts.calls.CalleeWalk;
import dev.propriety.core.facts.calls.Calls;
import dev.propriety.core.facts.effects.EffectSummary;
import dev.propriety.core.facts.effects.Effects;
import dev.propriety.core.facts.fields.CachedWork;
import dev.propriety.core.facts.slow.SlowCalls;
import dev.propriety.core.flow.Body;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Constant;
import dev.propriety.core.flow.FieldRead;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.New;
import dev.propriety.core.flow.Op;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.rule.Names;
import dev.propriety.core.rules.getters.Getters;
import dev.propriety.core.symbols.MethodRef;
import org.jspecify.annotations.Nullable;

/** Finds what makes reading a getter twice differ from reading it once. */
final class Impurities {
  /** Judging one candidate costs a walk through its body, so generated code gets a limit. */
  private static final int MAX_CANDIDATES = 32;

  /**
   * Something that makes a second reading of a getter differ from the first.
   *
   * @param field the state that changes; null for a random value
   * @param change what happens, in the words of the message
   * @param onlySorts whether a second reading finds nothing left to change
   */
  record Impurity(
      CallPath path, Op op, @Nullable FieldDecl field, String change, boolean onlySorts) {
    Impurity(CallPath path, Op op, @Nullable FieldDecl field, String change) {
      this(path, op, field, change, false);
    }
  }

  private final Facts facts;
  private final FieldUpdates updates;
  private final Consumption consumption;
  private final CallPath start;
  private @Nullable ResultInputs result;
  private int candidates;

  private Impurities(Facts facts, CallPath start) {
    this.facts = facts;
    this.updates = new FieldUpdates(facts);
    this.consumption = new Consumption(facts, updates, start.code());
    this.start = start;
  }

  /** The getter's nearest effect, if it has one. */
  static @Nullable Impurity firstIn(MethodDecl getter, Facts facts) {
    Code code = Code.of(getter);
    return code == null ? null : new Impurities(facts, CallPath.from(code)).search();
  }

  /** Whether the call goes to a helper, or from the getter to an object that an own field holds. */
  static boolean delegates(Call call, CallPath path, Facts facts) {
    return facts.calls().isHelperCall(call, path.method())
        || (path.depth() == 0
            && call.receiver() instanceof FieldRead read
            && facts.origins().isOwn(read)
            && Calls.leavesJdk(call));
  }

  private @Nullable Impurity search() {
    CalleeWalk walk = new CalleeWalk(facts.calls(), start);
    for (CallPath path : walk) {
      if (facts.api().marks(path.method(), TypeTrait.CACHING_ANNOTATION)) {
        continue;
      }
      for (Op op : path.body().ops()) {
        Impurity effect = candidates < MAX_CANDIDATES ? effectOf(op, path) : null;
        if (effect != null && !isRuledOutOrCached(effect) && !isExcused(effect)) {
          return effect;
        }
        if (op instanceof Call call && delegates(call, path, facts) && !answersForItself(call)) {
          Getters.enterHelper(walk, path, call, facts);
        }
      }
    }
    return changeOfHeldObject();
  }

  private @Nullable Impurity changeOfHeldObject() {
    HeldChanges changes = new HeldChanges(start, facts);
    for (HeldChanges.HeldChange change : changes.all()) {
      MethodRef method = change.method();
      if (method != null && candidates < MAX_CANDIDATES && showsInResult(change)) {
        candidates++;
        String words = wordsFor(change) + " with " + Names.qualified(method, facts.program());
        Impurity effect =
            new Impurity(
                change.path(),
                change.op(),
                change.field(),
                words,
                change.kind() == HeldChanges.Kind.SORTS);
        if (new RepeatedChanges(changes, facts).include(change)
            && !isRuledOutOrCached(effect)
            && !isLeftToSlowGetter(effect)) {
          return effect;
        }
      }
    }
    return null;
  }

  private boolean showsInResult(HeldChanges.HeldChange change) {
    return switch (change.kind()) {
      case APPENDS, REORDERS -> result().contains(change.field());
      case SORTS -> true;
      // What is taken straight from a field has been judged already.
      case CONSUMES ->
          change.op() instanceof Call call
              && (!consumption.consumes(call) || consumption.stateBehind(call) == null)
              && feedsResult(change.path(), call);
      case OTHER -> false;
    };
  }

  private boolean feedsResult(CallPath path, Call call) {
    return !call.users().isEmpty() && result().contains(path.firstStepTo(call));
  }

  private static String wordsFor(HeldChanges.HeldChange change) {
    String field = Names.of(change.field());
    return switch (change.kind()) {
      case APPENDS -> "appends to " + field;
      case SORTS -> "sorts " + field + " in place";
      case REORDERS -> "reorders " + field;
      case CONSUMES, OTHER -> "consumes " + field;
    };
  }

  private @Nullable Impurity effectOf(Op op, CallPath path) {
    if (op instanceof FieldWrite write) {
      return effectOfWrite(write, path);
    }
    return op instanceof Call call ? effectOfCall(call, path) : null;
  }

  /** A held object that gives no answer, or whose method the catalogue describes. */
  private boolean answersForItself(Call call) {
    if (!(call.receiver() instanceof FieldRead)) {
      return false;
    }
    ApiMethod api = facts.api().of(call.method());
    return call.users().isEmpty()
        || api.has(MethodTrait.MUTATES)
        || api.has(MethodTrait.LOGS)
        || api.denies(MethodTrait.CONSUMES);
  }

  private @Nullable Impurity effectOfWrite(FieldWrite write, CallPath path) {
    FieldDecl field = facts.origins().ownField(write);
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
          ? new Impurity(path, write, field, "resets " + Names.of(field))
          : null;
    }
    boolean settles =
        updates.catchesUp(write, field, body)
            || updates.isUndone(write, field, body)
            || updates.absorbsOtherField(write, field, body);
    return settles ? null : new Impurity(path, write, field, "advances " + Names.of(field));
  }

  private @Nullable Impurity effectOfCall(Call call, CallPath path) {
    ApiMethod api = facts.api().of(call.method());
    if (api.has(MethodTrait.RANDOM)) {
      boolean seeded = call.receiver() instanceof New created && isSeededAlike(created);
      boolean fillsResult =
          api.has(MethodTrait.MUTATES_ARGUMENT)
              && result().contains(call.arguments().get(api.mutatedArgument()));
      return !seeded && (fillsResult || result().contains(call))
          ? new Impurity(path, call, null, "returns a fresh random value from " + nameOf(call))
          : null;
    }
    FieldDecl field = consumption.consumes(call) ? consumption.stateBehind(call) : null;
    if (field == null) {
      return null;
    }
    candidates++;
    return consumption.isNoticeable(call, field, path.body(), result())
        ? new Impurity(path, call, field, "consumes " + Names.of(field) + " with " + nameOf(call))
        : null;
  }

  private String nameOf(Call call) {
    return Names.qualified(call.method(), facts.program());
  }

  /** A seed from a static call, such as a clock's, differs each time. */
  private static boolean isSeededAlike(New generator) {
    return !generator.arguments().isEmpty()
        && !(generator.arguments().get(0) instanceof Call seed && seed.receiver() == null);
  }

  private boolean isExcused(Impurity effect) {
    FieldDecl field = effect.field();
    for (CallPath.Step step : effect.path().stepsBackFrom(effect.op())) {
      if (field != null && isSetUpBefore(step, field, effect)) {
        return true;
      }
    }
    return isLeftToSlowGetter(effect);
  }

  private boolean isRuledOutOrCached(Impurity effect) {
    for (CallPath.Step step : effect.path().stepsBackFrom(effect.op())) {
      if (step.path().rulesOut(step.op()).isPossible()
          || CachedWork.of(facts).fillsCache(step.op(), step.path().code())) {
        return true;
      }
    }
    return false;
  }

  private boolean isLeftToSlowGetter(Impurity effect) {
    SlowCalls slowCalls = SlowCalls.of(facts);
    return slowCalls.unannouncedIn(start.method()) != null
        && slowCalls.isSlow(effect.op(), effect.path());
  }

  /** A scratch field is given its starting state by each call, so nothing carries over. */
  private boolean isSetUpBefore(CallPath.Step step, FieldDecl field, Impurity effect) {
    Body body = step.path().body();
    for (Op op : body.ops()) {
      if (body.dominators().dominates(op, step.op())
          && (restarts(op, field, step.path().code())
              || (effect.op() instanceof Call
                  && op instanceof Call
                  && consumption.mayFill(op, field)))) {
        return true;
      }
    }
    return false;
  }

  private boolean restarts(Op op, FieldDecl field, Code code) {
    EffectSummary summary = Effects.of(facts).summaryOf(op, code);
    for (Site<FieldWrite> write : summary.writesOf(field)) {
      if (summary.alwaysAssignedFields().contains(field)
          && !updates.advances(write.op(), field, write.code().body())) {
        return true;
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
