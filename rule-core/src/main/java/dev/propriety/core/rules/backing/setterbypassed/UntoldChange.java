package dev.propriety.core.rules.backing.setterbypassed;

import dev.propriety.core.catalogue.MethodTrait;
import dev.propriety.core.catalogue.TypeTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Answer;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.base.Site;
import dev.propriety.core.facts.control.Paths;
import dev.propriety.core.facts.effects.EffectSummary;
import dev.propriety.core.facts.effects.Effects;
import dev.propriety.core.facts.fields.LazyFields;
import dev.propriety.core.facts.fields.UnsetTest;
import dev.propriety.core.facts.names.Convention;
import dev.propriety.core.facts.names.JavaMethods;
import dev.propriety.core.facts.names.PropertyNames;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Constant;
import dev.propriety.core.flow.FieldRead;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.New;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Parameter;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import java.lang.reflect.Modifier;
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
    if (entry.code().isDeferred()) {
      return method.isConstructor();
    }
    // A getter that writes the field keeps the same value in another form.
    return !facts.accessors().isGetter(method)
        && !JavaMethods.treatsAsValue(method.ref())
        && !JavaMethods.serialises(method.ref());
  }

  private boolean changesProperty(Step step) {
    if (facts.lifecycle().isConstructionOrTeardown(step.code()).isYes()
        || LazyFields.of(facts).initialises(step.op(), step.code(), duties.field())) {
      return false;
    }
    String name = step.code().method().name();
    if (!step.code().isDeferred()
        && (Convention.INITIALISER.matches(name) || PropertyNames.promisesProperty(name))) {
      return false;
    }
    if (!(step.op() instanceof FieldWrite write)) {
      return true;
    }
    WriteConditions conditions = new WriteConditions(facts, duties, new Site<>(step.code(), write));
    if (conditions.createsMissingPart() || conditions.holdWhereSetterStoresNothing()) {
      return false;
    }
    // In "color = getColor()", the property keeps the value that its getter showed.
    if (write.value() instanceof Call read
        && facts.origins().isThis(read.receiver())
        && isGetterOfField(facts.calls().targetOf(read))) {
      return false;
    }
    for (Value part : write.value() instanceof New copy ? copy.arguments() : List.<Value>of()) {
      if (facts.origins().accesses(part, duties.field())) {
        return false;
      }
    }
    return !restoresDefaults(step.code())
        && (UnsetTest.isReset(write) ? !isPartOfReset(step.code()) : !isLoaded(write.value()));
  }

  private boolean isGetterOfField(@Nullable MethodDecl method) {
    return method != null
        && facts.accessors().isGetter(method)
        && facts.accessors().fieldNamedBy(method) == duties.field();
  }

  /** It resets the object: it gives fixed or saved values to this field and at least two more. */
  private boolean restoresDefaults(Code code) {
    Set<FieldDecl> fixed = new HashSet<>();
    for (Op op : code.body().ops()) {
      if (op instanceof FieldWrite write
          && (write.value() instanceof Constant
              || (write.value() instanceof FieldRead saved
                  && saved.field().name().equals(write.field().name())))) {
        fixed.add(facts.program().field(write.field()));
      }
    }
    return fixed.contains(duties.field()) && fixed.size() > 2;
  }

  /** A value read from a stream or a like source that the caller supplies fills a blank object. */
  private boolean isLoaded(Value value) {
    if (!(value instanceof Call read)
        || facts.api().has(read.method().owner(), TypeTrait.CONTAINER_TYPE)) {
      return false;
    }
    Value source = read.receiver() instanceof Call part ? part.receiver() : read.receiver();
    MethodDecl reader = source instanceof Parameter ? facts.calls().targetOf(read) : null;
    return source instanceof Parameter
        && (reader == null
            || reader.has(Modifier.ABSTRACT)
            || facts.api().has(read.method().owner(), TypeTrait.STREAM_TYPE));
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
      if (does(op, step.code()).isPossible()
          && Paths.shareAPath(op, step.op())
          && (duty != Duty.NOTIFY
              || Paths.canFollow(step.op(), op)
              || !announcesEarlierChange(op, step.code()))) {
        return true;
      }
    }
    return false;
  }

  /** Those whom another setter told have returned by now, whereas a repaint is still to come. */
  private boolean announcesEarlierChange(Op op, Code code) {
    List<Code> reached = Effects.of(facts).summaryOf(op, code).reached();
    if (reached.isEmpty() || !facts.accessors().isSetter(reached.get(0).method())) {
      return false;
    }
    for (Code helper : reached) {
      for (Op inner : helper.body().ops()) {
        if (facts.origins().accesses(inner, duties.field())
            || (inner instanceof Call call
                && facts.api().has(call.method(), MethodTrait.NOTIFIES))) {
          return false;
        }
      }
    }
    return true;
  }

  private Answer does(Op op, Code code) {
    // The write may be to another object of the class, whose own method then does the duty.
    MethodDecl peer =
        op instanceof Call call && call.method().owner().equals(duties.field().owner().name())
            ? facts.calls().targetOf(call)
            : null;
    Effects effects = Effects.of(facts);
    if (duty == Duty.NOTIFY) {
      return peer != null && !facts.calls().isHelperCall(op, code.method())
          ? effects.summaryOf(peer).notifies()
          : effects.notifies(op, code);
    }
    EffectSummary summary = peer != null ? effects.summaryOf(peer) : effects.summaryOf(op, code);
    Answer answer = Answer.NO;
    for (FieldDecl stale : duties.invalidated()) {
      // A writer that looks at the cache knows of it.
      answer =
          answer.or(facts.origins().accesses(op, stale) ? Answer.YES : summary.modifies(stale));
    }
    return answer;
  }
}
