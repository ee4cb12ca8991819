package dev.propriety.core.facts.results;

import dev.propriety.core.catalogue.MethodTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.calls.Calls;
import dev.propriety.core.facts.control.Guard;
import dev.propriety.core.facts.control.PathCondition;
import dev.propriety.core.facts.control.Paths;
import dev.propriety.core.facts.effects.Effects;
import dev.propriety.core.facts.names.Convention;
import dev.propriety.core.facts.ownership.Lineage;
import dev.propriety.core.facts.ownership.Ownership;
import dev.propriety.core.flow.Branch;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Constant;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.symbols.TypeNames;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What one call hands to its caller, on each of the callee's paths. */
public final class CallResult {
  private final Call call;
  private final Code code;
  private final Facts facts;
  private final Ownership ownership;

  public CallResult(Call call, Code code, Facts facts) {
    this.call = call;
    this.code = code;
    this.facts = facts;
    this.ownership = Ownership.of(facts);
  }

  /** Whether the call is worth following, judged before its callee's body is read. */
  public static boolean mayBeOne(Call call, Facts facts) {
    if (call.users().isEmpty()
        || TypeNames.isScalar(call.type())
        || call.method().isConstructor()) {
      return false;
    }
    return Convention.GETTER.matches(call.method().name())
        || (TypeNames.isJdk(call.method().owner())
            ? call.receiver() != null && facts.api().has(call.method(), MethodTrait.COPIES)
            : call.arguments().isEmpty());
  }

  public Call call() {
    return call;
  }

  public Code code() {
    return code;
  }

  /** Whether every path gives a new object, null, or a constant that stands for "nothing". */
  public boolean isAlwaysNew() {
    boolean some = false;
    for (Lineage lineage : ownership.asReturned(call, code)) {
      if (ownership.isDetached(lineage)) {
        some = true;
      } else if (!standsForNothing(lineage)) {
        return false;
      }
    }
    return some;
  }

  /**
   * Whether it copies its field, and asks other code for an object only while that field is null.
   */
  public boolean copiesWhatItHas() {
    FieldDecl state = stateField();
    MethodDecl target = state == null ? null : ownership.implementationOf(call, code);
    Code getter = target == null ? null : Code.of(target);
    if (state == null
        || getter == null
        || !Effects.of(facts).summaryOf(getter.method()).assigns(state).isNo()) {
      return false;
    }
    for (Value returned : Paths.returnedValues(getter.body())) {
      for (Value origin : facts.origins().of(returned)) {
        for (Lineage lineage : ownership.of(origin, getter)) {
          boolean substitute =
              lineage.kind() == Lineage.Kind.UNKNOWN
                  && origin instanceof Call other
                  && runsWhileUnset(other, state, getter);
          if (!substitute
              && lineage.kind() != Lineage.Kind.COPY
              && lineage.kind() != Lineage.Kind.NULL) {
            return false;
          }
        }
      }
    }
    // A copy that the getter also keeps is unknown to its caller.
    for (Lineage lineage : ownership.resultOf(call, code)) {
      if (lineage.kind() == Lineage.Kind.COPY) {
        return true;
      }
    }
    return false;
  }

  private boolean runsWhileUnset(Call other, FieldDecl state, Code getter) {
    for (Guard guard : PathCondition.of(other, getter.body()).guards()) {
      Branch branch = guard.onlyBranch();
      EmptinessTest test = branch == null ? null : EmptinessTest.of(branch, facts.api());
      if (test != null && facts.origins().reads(test.subject(), state)) {
        return test.lets(other);
      }
      if (branch != null
          && branch.left() instanceof Call asked
          && Effects.of(facts).summaryOf(asked, getter).fields().equals(Set.of(state))) {
        return true;
      }
    }
    return false;
  }

  /** Whether every path copies all elements of something, unless there are none. */
  public boolean copiesAllElements() {
    boolean some = false;
    for (Lineage result : ownership.resultOf(call, code)) {
      Lineage copy = result.backing();
      if (copy.is(Lineage.Mark.WHOLE) && copy.isNew() && !isFreeCopy(copy)) {
        some = true;
      } else if (!standsForNothing(result)) {
        return false;
      }
    }
    return some;
  }

  /** The receiver's field or the static field that the result stems from, if it is always one. */
  public @Nullable FieldDecl stateField() {
    FieldDecl state = null;
    for (Lineage result : ownership.resultOf(call, code)) {
      FieldDecl field = standsForNothing(result) ? null : result.rootField();
      boolean own = result.root().kind() == Lineage.Kind.SELF || result.root().field() != null;
      if (field != null && own && !TypeNames.isJdk(field.owner().name())) {
        if (state != null && state != field) {
          return null;
        }
        state = field;
      }
    }
    return state;
  }

  /** Whether the body that was read is a default, or a subclass in sight hands out live state. */
  public boolean mayBeOverridden() {
    MethodDecl target = ownership.targetOf(call, code);
    Value receiver = call.receiver();
    if (target == null
        || receiver == null
        || !Calls.isVirtual(call, target)
        || facts.calls().classOfNewReceiver(call) != null) {
      return false;
    }
    List<String> classes = new ArrayList<>();
    FieldDecl holder = facts.origins().ownField(receiver);
    for (Lineage held : holder == null ? List.<Lineage>of() : ownership.storedIn(holder)) {
      classes.add(Objects.requireNonNullElse(held.type(), TypeNames.OBJECT));
    }
    for (Value origin : facts.origins().of(receiver)) {
      // "Base base = makeDerived()" is known to be of the subclass.
      classes.add(
          Objects.requireNonNullElse(
              origin instanceof Call ? origin.type() : null, TypeNames.OBJECT));
    }
    if (!TypeNames.isJdk(target.owner().name())) {
      classes.addAll(ownership.classesOf(call.method().owner()));
      if ((target.owner().has(Modifier.ABSTRACT)
              && Ownership.allAre(ownership.returnedBy(target), Lineage.Mark.EMPTY))
          || isFallbackOfInterface(target)) {
        return true;
      }
      for (TypeDecl near : List.of(target.owner(), code.method().owner())) {
        for (TypeDecl type : facts.nestOf(near).types()) {
          classes.add(type.name());
        }
      }
    }
    for (String type : classes) {
      if (!TypeNames.isJdk(type) && returnsLiveObjectInstead(type, target)) {
        return true;
      }
    }
    return false;
  }

  /** An interface has no field to keep an object in, so it makes one, and classes do better. */
  private boolean isFallbackOfInterface(MethodDecl target) {
    if (!target.owner().has(Modifier.INTERFACE) || target.body() == null) {
      return false;
    }
    for (Lineage result : ownership.returnedBy(target)) {
      if (result.kind() != Lineage.Kind.FRESH && result.kind() != Lineage.Kind.WRAPPER) {
        return false;
      }
    }
    return true;
  }

  private boolean returnsLiveObjectInstead(String type, MethodDecl target) {
    boolean subclass = facts.program().isSubtype(type, call.method().owner());
    MethodDecl override = subclass ? facts.program().methodOn(type, target.ref()) : null;
    for (Lineage result :
        override == null || override == target
            ? List.<Lineage>of()
            : ownership.returnedBy(override)) {
      if (!result.holder().isNew() && !result.is(Lineage.Mark.READ_ONLY)) {
        return true;
      }
    }
    return false;
  }

  /** {@code copyOf} returns its argument if that is unmodifiable already. */
  private boolean isFreeCopy(Lineage copy) {
    Lineage source = copy.source();
    FieldDecl field = source == null ? null : source.field();
    return copy.is(Lineage.Mark.READ_ONLY) && field != null && ownership.holdsOnlyReadOnly(field);
  }

  private boolean standsForNothing(Lineage lineage) {
    FieldDecl field = lineage.field();
    if (field != null && field.isStatic() && field.isFinal() && !lineage.is(Lineage.Mark.EMPTY)) {
      List<Lineage> constant = ownership.storedIn(field);
      return Ownership.allAre(constant, Lineage.Mark.EMPTY)
          && (TypeNames.isArray(field.type())
              || Ownership.allAre(constant, Lineage.Mark.READ_ONLY));
    }
    return lineage.kind() == Lineage.Kind.NULL
        || lineage.is(Lineage.Mark.EMPTY)
        || (field != null && TypeNames.isArray(field.type()) && returnsOnlyWhenEmpty(field));
  }

  /** {@code data.length == 0 ? data : data.clone()}. */
  private boolean returnsOnlyWhenEmpty(FieldDecl array) {
    MethodDecl target = ownership.targetOf(call, code);
    boolean tested = false;
    for (Op op : target == null ? List.<Op>of() : target.ops()) {
      EmptinessTest test = EmptinessTest.of(op, facts.api());
      if (op instanceof Branch branch
          && !branch.testsForNull()
          && branch.right() instanceof Constant limit) {
        if (test == null
            || !limit.isNumber(0)
            || facts.origins().ownField(test.subject()) != array) {
          return false;
        }
        tested = true;
      }
    }
    return tested;
  }
}
