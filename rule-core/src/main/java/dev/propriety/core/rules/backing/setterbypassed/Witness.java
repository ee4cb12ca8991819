package dev.propriety.core.rules.backing.setterbypassed;

import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.accessors.Accessors;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.base.Site;
import dev.propriety.core.facts.calls.CallerWalk;
import dev.propriety.core.facts.control.Paths;
import dev.propriety.core.facts.effects.EffectSummary;
import dev.propriety.core.facts.effects.Effects;
import dev.propriety.core.facts.effects.Rejection;
import dev.propriety.core.facts.names.Convention;
import dev.propriety.core.facts.ownership.Ownership;
import dev.propriety.core.facts.types.Exposure;
import dev.propriety.core.facts.types.Surroundings;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Closure;
import dev.propriety.core.flow.FieldAccess;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.New;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Parameter;
import dev.propriety.core.flow.Return;
import dev.propriety.core.flow.Throw;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.MethodDecl;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The search, from a direct write up through its callers, for a call that skips one duty. */
abstract class Witness {

  /** The write or a call that leads to it, and what the stored value is made of there. */
  record Step(Code code, Op op, List<Value> values) {}

  final Facts facts;
  final SetterDuties duties;
  final Duty duty;

  Witness(Facts facts, SetterDuties duties, Duty duty) {
    this.facts = facts;
    this.duties = duties;
    this.duty = duty;
  }

  /** The values that the callers still decide; null if the duty is done here, or is not due. */
  abstract @Nullable List<Value> leftOpenBy(Step step);

  /** Whether calling this code, which a user can, gives the wrong result. */
  abstract boolean goesWrongFrom(Step entry, List<Value> open);

  final boolean existsFor(Site<FieldWrite> write) {
    CallerWalk<List<Value>> walk = facts.callerWalk();
    if (visit(new Step(write.code(), write.op(), List.of(write.op().value())), walk)) {
      return true;
    }
    for (CallerWalk.Caller<List<Value>> caller : walk) {
      List<Value> passed = new ArrayList<>();
      for (Value open : caller.carried()) {
        // Whoever is handed a method reference chooses its arguments.
        Value operand =
            caller.op() instanceof Closure reference && reference.body() == null
                ? open
                : caller.operandFor(open);
        if (operand != null) {
          passed.add(operand);
        }
      }
      if (visit(new Step(caller.code(), caller.op(), passed), walk)) {
        return true;
      }
    }
    return false;
  }

  private boolean visit(Step step, CallerWalk<List<Value>> walk) {
    MethodDecl method = step.code().method();
    List<Value> open = isOnObjectInUse(step) && !isRollback(step) ? leftOpenBy(step) : null;
    if (open == null || isPartOfSetter(method)) {
      return false;
    }
    boolean hidden =
        isHidden(method) && !(step.op() instanceof Closure reference && reference.body() == null);
    if (hidden || step.code().isDeferred()) {
      walk.climb(step.code(), open);
    }
    return (!hidden || step.code().isDeferred())
        && !Convention.BYPASS.matches(method.name())
        && goesWrongFrom(step, open)
        && (step.code().isDeferred() || !isForOtherParts(step));
  }

  /** The other parts of a design may have a way in of their own, and do the duty themselves. */
  private boolean isForOtherParts(Step entry) {
    MethodDecl method = entry.code().method();
    Surroundings surroundings = new Surroundings(facts);
    return (surroundings.keepToThemselves(method) && othersCanVouch())
        || (onlyStores(entry) && surroundings.embed(method.owner()));
  }

  /** Whether callers out of sight can make up for the duty by their choice of a value. */
  boolean othersCanVouch() {
    return true;
  }

  /** Nothing but a store of an argument or a constant: a second setter, written as one. */
  private static boolean onlyStores(Step entry) {
    for (Op op : entry.code().body().ops()) {
      if (!(op instanceof FieldAccess || op instanceof Return)) {
        return false;
      }
    }
    return true;
  }

  /** Just before it throws, a method puts back the value that it found. */
  private boolean isRollback(Step step) {
    return step.op() instanceof FieldWrite write
        && write.block().last() instanceof Throw
        && facts.origins().reads(write.value(), duties.field());
  }

  /** The setter also runs a subclass's overrides of its helpers. */
  private boolean isPartOfSetter(MethodDecl method) {
    EffectSummary setting = Effects.of(facts).summaryOf(duties.setter());
    boolean runs = setting.runs(method).isYes();
    for (MethodDecl inherited :
        method.owner() == duties.setter().owner()
            ? List.<MethodDecl>of()
            : facts.program().overriddenBy(method)) {
      runs |=
          inherited.has(Modifier.ABSTRACT)
              ? !inherited.isPublic() && setting.notFound().isPossible()
              : setting.runs(inherited).isYes();
    }
    return runs;
  }

  /** What a public class keeps from those who can call its setter counts through its callers. */
  boolean isHidden(MethodDecl method) {
    return method.isPrivate()
        || new UserConstructors(facts, duties.setter()).isWiring(method)
        || facts.lifecycle().isHookOfConstructionOrTeardown(method).isPossible()
        || (!method.isPublic()
            && (duties.setter().isPublic() || method.isStatic() || method.has(Modifier.PROTECTED))
            && Exposure.of(facts).isNameableOutsidePackage(method.owner()));
  }

  /** A static factory that stores its argument is a constructor in another spelling. */
  private boolean isFactorysResult(Value object, Step step) {
    boolean limitsValues =
        duty == Duty.CHECK
            ? duties.argument().alwaysThrown == Rejection.Extent.VALUES
            : duty == Duty.NORMALISE;
    if (!limitsValues
        || !(step.op() instanceof FieldWrite write && write.value() instanceof Parameter)
        || !(object instanceof New && step.code().method().isStatic())) {
      return false;
    }
    return step.code().method().parameterTypes().size() <= UserConstructors.MAX_USER_ARGUMENTS
        && Paths.returnedValues(step.code().body()).contains(object);
  }

  /** The setter's promises start once an object is built, and end when it is torn down. */
  private boolean isOnObjectInUse(Step step) {
    Value object = step.op() instanceof New ? step.op() : Accessors.receiverOf(step.op());
    if (object != null && facts.origins().single(object) instanceof Call call) {
      // As in register(new Node()).
      for (Value argument : call.arguments()) {
        if (argument instanceof New created
            && created.type().equals(duties.field().owner().name())) {
          return false;
        }
      }
    }
    MethodDecl method = step.code().method();
    return (object == null
            || isFactorysResult(object, step)
            || Ownership.of(facts).isJustCreated(object, step.code()).isNo())
        && (method.isConstructor()
            || step.code().isDeferred()
            || (method.isPrivate()
                    ? facts.lifecycle().isTeardown(method)
                    : facts.lifecycle().isConstructionOrTeardown(step.code()))
                .isNo());
  }
}
