package dev.propriety.core.facts.effects;

import dev.propriety.core.catalogue.MethodTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.calls.Calls;
import dev.propriety.core.facts.calls.ValueWalk;
import dev.propriety.core.facts.control.Endings;
import dev.propriety.core.facts.control.PathCondition;
import dev.propriety.core.facts.names.JavaMethods;
import dev.propriety.core.flow.Block;
import dev.propriety.core.flow.Body;
import dev.propriety.core.flow.Branch;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Constant;
import dev.propriety.core.flow.FieldRead;
import dev.propriety.core.flow.Merge;
import dev.propriety.core.flow.New;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Switch;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.symbols.TypeNames;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Whether code rejects a value by throwing, itself or through a precondition helper. */
final class Checks {

  private final Facts facts;
  private final Map<Value, Rejection> byValue = new HashMap<>();

  Checks(Facts facts) {
    this.facts = facts;
  }

  Rejection of(Value subject, Code code) {
    Rejection rejection = byValue.get(subject);
    if (rejection == null) {
      List<Rejection.Test> tests = new ArrayList<>(0);
      ValueWalk walk = new ValueWalk(facts.calls(), code, subject);
      for (ValueWalk.Carrier carrier : walk) {
        tests.addAll(in(carrier, walk));
      }
      rejection = new Rejection(tests, walk.isComplete());
      byValue.put(subject, rejection);
    }
    return rejection;
  }

  private List<Rejection.Test> in(ValueWalk.Carrier carrier, ValueWalk walk) {
    List<Rejection.Test> tests = new ArrayList<>(0);
    Endings endings = null;
    for (Op user : carrier.derived().users()) {
      Rejection.Extent rejects = Rejection.Extent.NOTHING;
      if (user instanceof Branch || user instanceof Switch) {
        endings = endings == null ? new Endings(carrier.body()) : endings;
        if (leadsToRejection(user.block(), endings)) {
          rejects =
              facts.origins().isNullTest(user, carrier.value())
                  ? Rejection.Extent.NULL
                  : Rejection.Extent.VALUES;
        }
      } else if (user instanceof Call call && facts.api().has(call.method(), MethodTrait.CHECKS)) {
        rejects = inPrecondition(call, carrier);
      } else if (user instanceof Call call && mayBeHelper(call)) {
        walk.enter(carrier, call);
      }
      rejects = seenFromStart(rejects, carrier);
      if (rejects != Rejection.Extent.NOTHING) {
        tests.add(new Rejection.Test(user, carrier, rejects));
      }
    }
    return tests;
  }

  /** That something made from the value must not be null says nothing about the value. */
  private Rejection.Extent seenFromStart(Rejection.Extent inCallee, ValueWalk.Carrier callee) {
    ValueWalk.Carrier caller = callee.from();
    Value passed = callee.passed();
    if (caller == null || inCallee == Rejection.Extent.NOTHING) {
      return inCallee;
    }
    if (facts.origins().canBe(passed, caller.value())) {
      return seenFromStart(inCallee, caller);
    }
    return inCallee == Rejection.Extent.NULL || passed instanceof New
        ? Rejection.Extent.NOTHING
        : seenFromStart(
            isNullCondition(passed, caller) ? Rejection.Extent.NULL : Rejection.Extent.VALUES,
            caller);
  }

  private boolean mayBeHelper(Call call) {
    return !TypeNames.isJdk(call.method().owner())
        && (call.receiver() == null
            || facts.origins().isThis(call.receiver())
            || call.type().equals(TypeNames.VOID));
  }

  /** The first argument that is no constant is what is tested; later ones fill in the message. */
  private Rejection.Extent inPrecondition(Call call, ValueWalk.Carrier carrier) {
    List<Value> arguments = call.arguments();
    for (int i = 0; i < arguments.size(); i++) {
      Value tested = arguments.get(i);
      if (carrier.derived().contains(tested)) {
        boolean onlyNull =
            call.method().parameterTypes().get(i).equals(TypeNames.OBJECT)
                ? facts.origins().single(tested) == carrier.value() && i == 0
                : isNullCondition(tested, carrier);
        return onlyNull ? Rejection.Extent.NULL : Rejection.Extent.VALUES;
      }
      if (!(tested instanceof Constant)) {
        break;
      }
    }
    return Rejection.Extent.NOTHING;
  }

  /** {@code subject != null}, passed as a boolean. */
  private boolean isNullCondition(Value condition, ValueWalk.Carrier carrier) {
    if (!(condition instanceof Merge merge)) {
      return false;
    }
    for (Op test : PathCondition.of(merge, carrier.body()).nearestTests()) {
      if (!facts.origins().isNullTest(test, carrier.value())) {
        return false;
      }
    }
    return true;
  }

  /** Whether one way out of the test fails, at once or after the rest of an {@code &&}. */
  private boolean leadsToRejection(Block test, Endings endings) {
    Block block = test;
    while (endings.canReturnFrom(block)) {
      for (Block successor : block.successors()) {
        if (fails(landing(successor), endings)) {
          return true;
        }
      }
      Block next = restOfCondition(block);
      if (next == null || next.index() <= block.index()) {
        break;
      }
      block = next;
    }
    return false;
  }

  private static @Nullable Block restOfCondition(Block block) {
    if (!(block.last() instanceof Branch branch)) {
      return null;
    }
    for (Block successor : block.successors()) {
      Block next = landing(successor);
      Block shared = landing(branch.otherTarget(successor));
      // A null test that only lets the real test run ("x != null && x < 0") rejects nothing.
      if (next.last() instanceof Branch rest
          && !branch.testsForNull()
          && !(branch.left() instanceof FieldRead)
          && !(branch.right() instanceof FieldRead)
          && (landing(rest.ifTrue()) == shared || landing(rest.ifFalse()) == shared)) {
        return next;
      }
    }
    return null;
  }

  private boolean fails(Block block, Endings endings) {
    for (Op op : block.ops()) {
      if (op instanceof New created && JavaMethods.isThrownByCompiler(created.type())) {
        return false;
      }
      if (op instanceof Call call && alwaysThrows(call)) {
        return true;
      }
    }
    return !endings.canReturnFrom(block);
  }

  private boolean alwaysThrows(Call call) {
    MethodDecl callee =
        call.type().equals(TypeNames.VOID) && mayBeHelper(call)
            ? facts.calls().targetOf(call)
            : null;
    Body body = callee == null || Calls.isOverridable(callee) ? null : callee.body();
    return body != null && !new Endings(body).canReturn();
  }

  /** Front ends differ in how many empty blocks lie on the way. */
  private static Block landing(Block block) {
    Block target = block;
    while (target.ops().isEmpty()
        && target.successors().size() == 1
        && target.successors().get(0).index() > target.index()) {
      target = target.successors().get(0);
    }
    return target;
  }
}
