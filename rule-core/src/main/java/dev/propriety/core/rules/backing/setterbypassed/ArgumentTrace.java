package dev.propriety.core.rules.backing.setterbypassed;

import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.accessors.Accessors;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.calls.ValueWalk;
import dev.propriety.core.facts.control.Endings;
import dev.propriety.core.facts.control.Guard;
import dev.propriety.core.facts.control.PathCondition;
import dev.propriety.core.facts.control.Paths;
import dev.propriety.core.facts.effects.Effects;
import dev.propriety.core.facts.effects.Rejection;
import dev.propriety.core.flow.Block;
import dev.propriety.core.flow.Body;
import dev.propriety.core.flow.Branch;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Computation;
import dev.propriety.core.flow.Constant;
import dev.propriety.core.flow.FieldRead;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.Invocation;
import dev.propriety.core.flow.Merge;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Parameter;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.FieldDecl;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Follows a setter's argument through its helpers to the field, noting what happens on the way. */
final class ArgumentTrace {

  private final Facts facts;
  private final Normalisations normalisations;
  private final FieldDecl field;
  private final Limits limits;
  private boolean stored;
  private Normalisations.Kind normalisation = Normalisations.Kind.NONE;
  private Rejection.Extent thrown = Rejection.Extent.NOTHING;
  private Rejection.Extent ignored = Rejection.Extent.NOTHING;

  ArgumentTrace(Facts facts, Code setter, FieldDecl field) {
    this.facts = facts;
    this.normalisations = new Normalisations(facts);
    this.field = field;
    Value argument = setter.body().parameters().get(0);
    ValueWalk walk = new ValueWalk(facts.calls(), setter, argument);
    for (ValueWalk.Carrier carrier : walk) {
      follow(carrier, walk);
    }
    limits = new Limits(setter, facts);
    for (Rejection.Test test : Effects.of(facts).testsRejecting(argument, setter)) {
      if (judgesTheValue(test.op(), test.carrier()) && isMadeInEveryState(test)) {
        thrown = thrown.or(test.extent());
      }
    }
  }

  /** Null if neither the argument nor anything computed from it reaches the field. */
  @Nullable Demands demands() {
    return stored
        ? new Demands(
            thrown.or(ignored),
            thrown != Rejection.Extent.NOTHING,
            normalisation,
            limits.hasFloor(),
            limits.hasCeiling())
        : null;
  }

  private void follow(ValueWalk.Carrier carrier, ValueWalk walk) {
    Body body = carrier.body();
    ValueWalk.Carrier caller = carrier.from();
    if (caller != null) {
      normalisation =
          normalisation.or(normalisations.between(caller.value(), carrier.passed(), caller.body()));
    }
    Set<Op> stores = new LinkedHashSet<>();
    for (Op op : body.ops()) {
      if (Effects.of(facts).summaryOf(op, carrier.path().code()).assigns(field).isYes()) {
        stores.add(op);
        if (op instanceof FieldWrite write) {
          noteWrite(write, carrier, stores.iterator().next());
        } else {
          walk.enter(carrier, (Call) op);
        }
      }
    }
    for (Op user : carrier.derived().users()) {
      if (user instanceof Branch test
          && (skips(test.ifTrue(), test.ifFalse(), stores, body)
              || skips(test.ifFalse(), test.ifTrue(), stores, body))
          && !Paths.canFollow(stores.iterator().next(), test)
          && judgesTheValue(test, carrier)
          && !mayOnlySaveWork(test, carrier)) {
        boolean isNull = facts.origins().isNullTest(test, carrier.value());
        ignored = ignored.or(isNull ? Rejection.Extent.NULL : Rejection.Extent.VALUES);
      }
    }
  }

  private void noteWrite(FieldWrite write, ValueWalk.Carrier carrier, Op firstStore) {
    Body body = carrier.body();
    if (carrier.derived().contains(write.value())) {
      // A method that adds its argument to the old value is no setter.
      stored |=
          !facts.origins().dependsOn(write.value(), field, body).isYes()
              || write.value() instanceof Merge;
      normalisation =
          normalisation.or(normalisations.between(carrier.value(), write.value(), body));
    } else if (!(write.value() instanceof Constant constant && constant.isNull())) {
      List<Op> tests = PathCondition.of(write, body).nearestTests();
      normalisation = normalisation.or(normalisations.ofSubstitution(carrier.value(), tests, body));
      for (Op test : tests) {
        // f = x; if (f > max) f = max;
        if (test instanceof Branch branch
            && !branch.testsEquality()
            && isOldValue(branch.left())
            && body.dominators().dominates(firstStore, test)) {
          normalisation = Normalisations.Kind.ADJUST;
        }
      }
    }
  }

  /** The call is dropped on one side of the test, and not merely stored elsewhere. */
  private static boolean skips(Block skipping, Block storing, Set<Op> stores, Body body) {
    for (Op op : skipping.ops()) {
      if (op instanceof FieldWrite && !Paths.leadsTo(storing, Set.of(op), null)) {
        return false;
      }
    }
    return !Paths.leadsTo(skipping, stores, null)
        && Paths.leadsTo(storing, stores, null)
        && new Endings(body).canReturnFrom(skipping);
  }

  /**
   * A test against the old value forbids a change and not a value. The field's type does the work
   * of a type test, and a parser's complaints are not the setter's.
   */
  private boolean judgesTheValue(Op test, ValueWalk.Carrier carrier) {
    List<Value> operands =
        new ArrayList<>(
            test instanceof Call call ? call.arguments().subList(0, 1) : test.operands());
    for (ValueWalk.Carrier at = carrier; at != null; at = at.from()) {
      for (Value input : facts.origins().inputsOf(operands, at.body())) {
        if (isOldValue(input)
            || (input instanceof Computation op
                && op.operator() == Computation.Operator.INSTANCE_OF)) {
          return false;
        }
      }
      operands = List.of(at.passed());
    }
    for (Invocation call : carrier.path().calls()) {
      String result = call.method().returnType();
      if (!call.users().isEmpty()
          && !call.method().parameterTypes().contains(result)
          && !result.equals(field.owner().name())) {
        return false;
      }
    }
    return true;
  }

  /** {@code if (started) check(x)} may not apply where the direct write runs. */
  private static boolean isMadeInEveryState(Rejection.Test test) {
    Body body = test.carrier().body();
    for (Guard guard : PathCondition.of(test.op(), body).guards()) {
      if (guard.tests().get(0) instanceof Branch other
          && !test.carrier().derived().contains(other)
          && new Endings(body).canReturnFrom(other.otherTarget(guard.entry()))) {
        return false;
      }
    }
    return true;
  }

  /** As in {@code if (x.equals(f)) return}, where a helper may be handed the old value. */
  private boolean mayOnlySaveWork(Branch test, ValueWalk.Carrier carrier) {
    List<Op> tests = PathCondition.of(test, carrier.body()).earlierTests();
    tests.add(test);
    for (Value input : facts.origins().inputsOf(tests, carrier.body())) {
      if (isOldValue(input) || (input instanceof Parameter && input != carrier.value())) {
        return true;
      }
    }
    return false;
  }

  private boolean isOldValue(Value value) {
    return (value instanceof FieldRead || facts.origins().isThis(Accessors.receiverOf(value)))
        && facts.accessors().fieldReadBy(value) == field;
  }
}
