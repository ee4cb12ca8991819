package dev.propriety.core.rules.backing.setterbypassed;

import dev.propriety.core.catalogue.MethodTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.accessors.Accessors;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.base.Site;
import dev.propriety.core.facts.calls.CallPath;
import dev.propriety.core.facts.calls.Calls;
import dev.propriety.core.facts.calls.ValueWalk;
import dev.propriety.core.facts.control.Endings;
import dev.propriety.core.facts.control.Guard;
import dev.propriety.core.facts.control.PathCondition;
import dev.propriety.core.facts.control.Paths;
import dev.propriety.core.facts.effects.Effects;
import dev.propriety.core.facts.effects.FieldEffect;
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
import dev.propriety.core.flow.This;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.symbols.TypeNames;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Follows a setter's argument through its helpers to the field, noting what happens on the way. */
final class ArgumentTrace {

  private final Facts facts;
  private final FieldDecl field;
  private final Normalisations normalisations;

  /** Whether the argument, or something computed from it, takes the old value's place. */
  boolean stored;

  Normalisations.Kind normalisation = Normalisations.Kind.NONE;

  /** Whether it stores other text than it is given, as when it adds a closing slash. */
  boolean rewritesText;

  /** Where it puts something that is made of the argument into another of the object's fields. */
  final List<FieldEffect> otherStores = new ArrayList<>(0);

  Rejection.Extent thrown = Rejection.Extent.NOTHING;
  Rejection.Extent ignored = Rejection.Extent.NOTHING;

  /** What it throws at, whatever state the object is in. Only that binds a constructor. */
  Rejection.Extent alwaysThrown = Rejection.Extent.NOTHING;

  /** How many comparisons limit a number from below, and how many may limit it from above. */
  int floors;

  int ceilings;

  /** Whether an upper limit is a constant, and not the length of something. */
  boolean capped;

  ArgumentTrace(Facts facts, Code setter, FieldDecl field) {
    this.facts = facts;
    this.field = field;
    this.normalisations = new Normalisations(facts);
    Value argument = setter.body().parameters().get(0);
    ValueWalk walk = new ValueWalk(facts.calls(), setter, argument);
    for (ValueWalk.Carrier carrier : walk) {
      follow(carrier, walk);
    }
    for (Rejection.Test test : Effects.of(facts).testsRejecting(argument, setter)) {
      if (judgesTheValue(test.op(), test.carrier())) {
        thrown = thrown.or(test.extent());
        noteIfAbsolute(test.op(), test.carrier(), test.extent());
      }
    }
  }

  private void follow(ValueWalk.Carrier carrier, ValueWalk walk) {
    Body body = carrier.body();
    Set<Op> stores = new HashSet<>();
    for (Op op : body.ops()) {
      if (Effects.of(facts).summaryOf(op, carrier.path().code()).assigns(field).isYes()) {
        stores.add(op);
        stored |=
            op instanceof FieldWrite write
                && carrier.derived().contains(write.value())
                && !accumulates(write, body);
        if (!carrier.path().rulesOut(op).isYes()) {
          normalisation = normalisation.or(normalisations.before(op, carrier, field));
          rewritesText |=
              op instanceof FieldWrite write && normalisations.rewritesText(write, carrier);
        }
      }
    }
    for (Op user : carrier.derived().users()) {
      noteLimit(user, carrier);
      FieldEffect effect = Effects.of(facts).directlyBy(user, carrier.path().code());
      if (effect != null
          && effect.own()
          && effect.kind() != FieldEffect.Kind.READS
          && effect.field() != field) {
        otherStores.add(effect);
      }
      if (user instanceof Call call
          && (call.receiver() == null
              || stores.contains(call)
              || facts.origins().isThis(call.receiver()))) {
        walk.enter(carrier, call);
      } else if (user instanceof Branch test && dropsTheCall(test, stores, carrier)) {
        boolean isNull = facts.origins().isNullTest(test, carrier.value());
        ignored = ignored.or(isNull ? Rejection.Extent.NULL : Rejection.Extent.VALUES);
      }
    }
  }

  /** {@code size > max} and {@code next == this} are about an object that exists already. */
  private void noteIfAbsolute(Op test, ValueWalk.Carrier carrier, Rejection.Extent extent) {
    for (CallPath.Step step : carrier.path().stepsBackFrom(test)) {
      List<Value> tested = step.op() instanceof Call call ? call.arguments() : step.op().operands();
      for (Value input : facts.origins().inputsOf(tested, step.path().body())) {
        FieldDecl state = facts.accessors().fieldReadBy(input);
        boolean own = facts.origins().isThis(Accessors.receiverOf(input));
        if (own
            ? state == null || !isKnownFromTheStart(state)
            : input instanceof This && tested.contains(input)) {
          return;
        }
      }
    }
    alwaysThrown = alwaysThrown.or(extent);
  }

  /** A limit that the constructor is given, such as the other end of a range, holds there too. */
  private boolean isKnownFromTheStart(FieldDecl state) {
    boolean given = false;
    for (Site<FieldWrite> write : facts.writesOf(state)) {
      Value limit = write.op().value();
      if (write.method().isConstructor() && !state.isFinal()) {
        // One that is worked out from the other arguments fits them.
        if (limit instanceof Call || limit instanceof Computation) {
          return false;
        }
        given |= limit instanceof Parameter && !isAlsoStored(limit);
      }
    }
    return given || state.isFinal();
  }

  private boolean isAlsoStored(Value value) {
    for (Op use : value.users()) {
      if (facts.origins().accesses(use, field)) {
        return true;
      }
    }
    return false;
  }

  private boolean accumulates(FieldWrite write, Body body) {
    return !(write.value() instanceof Merge)
        && facts.origins().dependsOn(write.value(), field, body).isYes();
  }

  /** Nobody caps a number at zero, nor a whole number at one. */
  private void noteLimit(Op use, ValueWalk.Carrier carrier) {
    boolean limits =
        use instanceof Call call
            ? TypeNames.isPrimitive(field.type())
                && call.type().equals(field.type())
                && (facts.api().has(call.method(), MethodTrait.NORMALISES)
                    || facts.api().has(call.method(), MethodTrait.CHECKS))
            : use instanceof Branch test && !test.testsEquality();
    for (Value limit : limits ? use.operands() : List.<Value>of()) {
      Object bound = limit instanceof Constant constant ? constant.value() : null;
      if (bound instanceof Number number && (number.doubleValue() <= 0 || number.equals(1))) {
        floors++;
      } else if (!carrier.derived().contains(limit)) {
        ceilings++;
        capped |= bound != null;
      }
    }
  }

  /** {@code if (x > 0) f = x}, unlike a test for "unchanged" or one that stores it elsewhere. */
  private boolean dropsTheCall(Branch test, Set<Op> stores, ValueWalk.Carrier carrier) {
    Block other = Paths.leadsTo(test.ifTrue(), stores, null) ? test.ifFalse() : test.ifTrue();
    if (!Paths.leadsTo(test, stores, null) || Paths.leadsTo(other, stores, null)) {
      return false;
    }
    List<Op> tests = PathCondition.of(test, carrier.body()).earlierTests();
    tests.add(test);
    for (Value input : facts.origins().inputsOf(tests, carrier.body())) {
      if (isOldValue(input) || (input instanceof Parameter && input != carrier.value())) {
        return false;
      }
    }
    for (Op op : carrier.body().ops()) {
      if (op instanceof FieldWrite
          && (op.block() == other || (stores.contains(op) && Paths.canFollow(op, test)))) {
        return false;
      }
    }
    return new Endings(carrier.body()).canReturnFrom(other) && judgesTheValue(test, carrier);
  }

  /** Not a test against the old value or of the type, one made in some states, or a parser's. */
  private boolean judgesTheValue(Op test, ValueWalk.Carrier carrier) {
    Value tested = test instanceof Call call ? call.arguments().get(0) : test;
    for (ValueWalk.Carrier at = carrier; at != null; tested = at.passed(), at = at.from()) {
      for (Value input : facts.origins().inputsOf(tested, at.body())) {
        if (isOldValue(input)
            || (input instanceof Computation op
                && op.operator() == Computation.Operator.INSTANCE_OF)) {
          return false;
        }
      }
    }
    for (Guard guard : PathCondition.of(test, carrier.body()).guards()) {
      if (guard.tests().get(0) instanceof Branch state
          && !carrier.derived().contains(state)
          && new Endings(carrier.body()).canReturnFrom(state.otherTarget(guard.entry()))) {
        return false;
      }
    }
    for (Invocation call : carrier.path().calls()) {
      if (!call.users().isEmpty() && asksIfNumber(test)) {
        return false;
      }
      String result = call.method().returnType();
      if (!call.users().isEmpty()
          && !call.method().parameterTypes().contains(result)
          && !result.equals(field.owner().name())) {
        return false;
      }
    }
    return true;
  }

  /** A formula that refuses NaN and infinity guards itself, and not the field. */
  private static boolean asksIfNumber(Op test) {
    return test instanceof Branch branch
        && branch.left() instanceof Call call
        && !Calls.leavesJdk(call)
        && call.type().equals(TypeNames.BOOLEAN)
        && call.receiver() == null
        && call.arguments().size() == 1
        && TypeNames.isPrimitive(call.method().parameterTypes().get(0))
        && !call.method().parameterTypes().get(0).equals("char");
  }

  private boolean isOldValue(Value value) {
    return (value instanceof FieldRead || facts.origins().isThis(Accessors.receiverOf(value)))
        && facts.accessors().fieldReadBy(value) == field;
  }
}
