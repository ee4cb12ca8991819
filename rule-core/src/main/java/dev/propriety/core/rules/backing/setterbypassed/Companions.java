package dev.propriety.core.rules.backing.setterbypassed;

import dev.propriety.core.catalogue.TypeTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.accessors.Accessors;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.base.Nest;
import dev.propriety.core.facts.base.Site;
import dev.propriety.core.facts.control.Endings;
import dev.propriety.core.facts.control.Guard;
import dev.propriety.core.facts.control.PathCondition;
import dev.propriety.core.facts.effects.EffectSummary;
import dev.propriety.core.facts.effects.Effects;
import dev.propriety.core.facts.effects.FieldEffect;
import dev.propriety.core.facts.fields.LazyFields;
import dev.propriety.core.facts.fields.UnsetTest;
import dev.propriety.core.facts.names.JavaMethods;
import dev.propriety.core.flow.Body;
import dev.propriety.core.flow.Branch;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Constant;
import dev.propriety.core.flow.FieldAccess;
import dev.propriety.core.flow.FieldRead;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Parameter;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.symbols.TypeNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Which fields a setter works out from its argument, so that they are wrong without it. */
record Companions(Facts facts, FieldDecl source) {
  List<FieldDecl> filledBy(ArgumentTrace argument, Code setter) {
    List<FieldEffect> stores = new ArrayList<>(0);
    for (FieldEffect store : argument.otherStores) {
      if (isWorkedOut(store)) {
        stores.add(store);
      }
    }
    addStoresOfNewValue(setter, stores);
    List<FieldDecl> companions = new ArrayList<>(0);
    for (FieldEffect store : stores) {
      FieldDecl field = store.field();
      if (!companions.contains(field)
          && !field.isStatic()
          && !field.type().equals(TypeNames.BOOLEAN)
          && !dependsOnState(store.op(), store.site().code().body())
          && facts.origins().dependsOn(storedBy(store), field, store.site().code().body()).isNo()
          && facts.accessors().settersOf(field).isEmpty()
          && !LazyFields.of(facts).isLazy(field)
          && isReliedOn(field, setter.method())) {
        companions.add(field);
      }
    }
    return companions;
  }

  /** The argument itself, kept a second time, is a history, unless it is a batch of elements. */
  private boolean isWorkedOut(FieldEffect store) {
    Value stored = storedBy(store);
    return (!(facts.origins().single(stored) instanceof Parameter)
            || (store.op() instanceof Call
                && facts.api().has(source.type(), TypeTrait.CONTAINER_TYPE)))
        && facts.origins().dependsOn(stored, source, store.site().code().body()).isNo();
  }

  /** {@code radius = r; measure();} takes the argument from the field. */
  private void addStoresOfNewValue(Code setter, List<FieldEffect> stores) {
    Op assignment = null;
    for (Op op : setter.body().ops()) {
      EffectSummary summary = Effects.of(facts).summaryOf(op, setter);
      if (summary.assigns(source).isYes()) {
        assignment = op;
        continue;
      }
      for (FieldDecl field : assignment == null ? Set.<FieldDecl>of() : summary.assignedFields()) {
        for (FieldEffect effect : summary.on(field)) {
          if (assignment != null
              && effect.own()
              && effect.op() instanceof FieldWrite
              && readsSourceAfter(assignment, effect, setter)
              && !dependsOnState(op, setter.body())) {
            stores.add(effect);
          }
        }
      }
    }
  }

  private boolean readsSourceAfter(Op assignment, FieldEffect store, Code setter) {
    Body body = store.site().code().body();
    Value stored = facts.origins().single(storedBy(store));
    for (Value input : facts.origins().inputsOf(stored, body)) {
      if (input != stored
          && input instanceof FieldRead read
          && facts.origins().reads(read, source)
          && (body != setter.body() || read.order() > assignment.order())) {
        return true;
      }
    }
    return false;
  }

  private static Value storedBy(FieldEffect store) {
    return store.op().operands().get(store.op().operands().size() - 1);
  }

  /** In the state that the constructor makes, such a store may not be due. */
  private boolean dependsOnState(Op store, Body body) {
    for (Guard guard : PathCondition.of(store, body).guards()) {
      Branch test = guard.onlyBranch();
      if (test != null && !new Endings(body).canReturnFrom(test.otherTarget(guard.entry()))) {
        continue;
      }
      for (Value input : facts.origins().inputsOf(guard.tests(), body)) {
        if (facts.origins().isThis(Accessors.receiverOf(input))
            && facts.accessors().fieldReadBy(input) != source) {
          return true;
        }
      }
    }
    return false;
  }

  /** Other code reads it, and none works it out again or falls back on the source. */
  private boolean isReliedOn(FieldDecl field, MethodDecl setter) {
    EffectSummary setting = Effects.of(facts).summaryOf(setter);
    Nest nest = facts.nestOf(field.owner());
    boolean read = false;
    for (Site<FieldAccess> access : nest.accessesOf(field)) {
      if (setting.runs(access.method()).isYes() || JavaMethods.buildsObject(access.method())) {
        continue;
      }
      boolean repairs =
          access.op() instanceof FieldWrite write && !(write.value() instanceof Constant);
      for (Op use : facts.origins().usesOf(access.op())) {
        repairs |=
            use instanceof Branch test
                && (test.testsForNull() || UnsetTest.of(test, facts) != null);
      }
      if (repairs && Effects.of(facts).summaryOf(access.method()).reads(source).isPossible()) {
        return false;
      }
      read |= access.op() instanceof FieldRead;
    }
    return read && nest.isComplete();
  }
}
