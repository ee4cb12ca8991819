package dev.propriety.core.rules.backing.setterbypassed;

import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Answer;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.control.Paths;
import dev.propriety.core.facts.effects.EffectSummary;
import dev.propriety.core.facts.effects.Effects;
import dev.propriety.core.facts.fields.LazyFields;
import dev.propriety.core.facts.fields.UnsetTest;
import dev.propriety.core.facts.names.JavaMethods;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.New;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A user calls a command that changes the field, and no listener hears or a cache goes stale. */
final class UntoldChange extends Witness {

  UntoldChange(Facts facts, SetterDuties duties, Duty duty) {
    super(facts, duties, duty);
  }

  @Override
  @Nullable List<Value> leftOpenBy(Step step) {
    return changesProperty(step) && !mayDoTheDuty(step) ? List.of() : null;
  }

  /** A lambda is judged with the method that creates it, unless it outlives a constructor. */
  @Override
  boolean goesWrongFrom(Step entry, List<Value> open) {
    MethodDecl method = entry.code().method();
    if (entry.code().isDeferred() || method.isConstructor()) {
      return entry.code().isDeferred() && method.isConstructor();
    }
    // A getter that writes the field keeps the same value in another form.
    return !facts.accessors().isGetter(method)
        && !JavaMethods.treatsAsValue(method.ref())
        && (method.isPublic() || !method.isStatic() || !method.owner().isPublic());
  }

  private boolean changesProperty(Step step) {
    if (LazyFields.of(facts).initialises(step.op(), step.code(), duties.field())) {
      return false;
    }
    if (!(step.op() instanceof FieldWrite write)) {
      return true;
    }
    for (Value part : write.value() instanceof New copy ? copy.arguments() : List.<Value>of()) {
      if (facts.origins().accesses(part, duties.field())) {
        return false;
      }
    }
    return !UnsetTest.isReset(write) || !isPartOfReset(step.code());
  }

  /** Another property takes this one's place, or the object's inner state is wiped with it. */
  private boolean isPartOfReset(Code code) {
    MethodDecl method = code.method();
    if (duty == Duty.INVALIDATE && facts.accessors().isSetter(method)) {
      return true;
    }
    Set<FieldDecl> wiped = new HashSet<>();
    for (Op op : code.body().ops()) {
      FieldDecl field = facts.origins().ownField(op);
      if (field != null
          && op instanceof FieldWrite write
          && (UnsetTest.isReset(write) || write.value() instanceof New)
          && facts.accessors().settersOf(field).isEmpty()) {
        wiped.add(field);
      }
    }
    return wiped.size() > 1;
  }

  private boolean mayDoTheDuty(Step step) {
    for (Op op : step.code().body().ops()) {
      if (does(op, step.code()).isPossible() && Paths.shareAPath(op, step.op())) {
        return true;
      }
    }
    return false;
  }

  private Answer does(Op op, Code code) {
    // The write may be to another object of the class, whose own method then does the duty.
    MethodDecl peer =
        op instanceof Call call && call.method().owner().equals(duties.field().owner().name())
            ? facts.calls().targetOf(call)
            : null;
    Effects effects = Effects.of(facts);
    if (duty == Duty.NOTIFY) {
      boolean onOther = peer != null && !facts.calls().isHelperCall(op, code.method());
      return peer != null && onOther ? effects.summaryOf(peer).notifies() : effects.notifies(op, code);
    }
    EffectSummary summary = peer != null ? effects.summaryOf(peer) : effects.summaryOf(op, code);
    Answer answer = Answer.NO;
    for (FieldDecl stale : duties.invalidated()) {
      answer = answer.or(summary.modifies(stale));
    }
    return answer;
  }
}
