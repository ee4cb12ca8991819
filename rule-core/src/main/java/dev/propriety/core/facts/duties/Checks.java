package dev.propriety.core.facts.duties;

import dev.propriety.core.catalogue.MethodTrait;
import dev.propriety.core.facts.Calls;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.Paths;
import dev.propriety.core.flow.Block;
import dev.propriety.core.flow.Body;
import dev.propriety.core.flow.Branch;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Constant;
import dev.propriety.core.flow.FieldRead;
import dev.propriety.core.flow.Merge;
import dev.propriety.core.flow.New;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Parameter;
import dev.propriety.core.flow.Switch;
import dev.propriety.core.flow.Throw;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.TypeNames;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Whether code rejects a value by throwing, itself or through a precondition helper. */
public final class Checks {
  /** What is rejected, from least to most. */
  public enum Rejects {
    NOTHING,
    NULL,
    VALUES;

    Rejects or(Rejects other) {
      return other.compareTo(this) > 0 ? other : this;
    }
  }

  private static final int MAX_DEPTH = 4;

  private final Facts facts;
  private final Map<Parameter, Rejects[]> byDepth = new HashMap<>();

  private Checks(Facts facts) {
    this.facts = facts;
  }

  public static Checks of(Facts facts) {
    Checks known = facts.recall(Checks.class);
    return known != null ? known : facts.remember(new Checks(facts));
  }

  /** The most that the method rejects in any of its arguments. */
  public Rejects inArgumentsOf(MethodDecl method) {
    Rejects rejects = Rejects.NOTHING;
    for (int i = 0; i < method.parameterTypes().size(); i++) {
      rejects = rejects.or(inArgument(method, i, MAX_DEPTH));
    }
    return rejects;
  }

  /** What the body rejects in that one value. */
  public Rejects in(Value subject, Body body) {
    return in(subject, body, MAX_DEPTH);
  }

  private Rejects inArgument(MethodDecl method, int index, int depth) {
    Body body = method.body();
    if (body == null || index >= body.parameters().size()) {
      return Rejects.NOTHING;
    }
    Parameter parameter = body.parameters().get(index);
    Rejects[] known = byDepth.get(parameter);
    if (known == null) {
      known = new Rejects[MAX_DEPTH + 1];
      byDepth.put(parameter, known);
    }
    if (known[depth] == null) {
      known[depth] = in(parameter, body, depth);
    }
    return known[depth];
  }

  private Rejects in(Value subject, Body body, int depth) {
    Rejects rejects = Rejects.NOTHING;
    Derived derived = new Derived(subject, body);
    BitSet canReturn = null;
    for (Op user : derived.users()) {
      if (user instanceof Branch || user instanceof Switch) {
        canReturn = canReturn == null ? Paths.blocksThatCanReturn(body) : canReturn;
        if (leadsToRejection(user.block(), canReturn)) {
          rejects = rejects.or(isNullTest(user, subject) ? Rejects.NULL : Rejects.VALUES);
        }
      } else if (user instanceof Call call) {
        rejects = rejects.or(inCall(call, subject, derived, depth));
      }
    }
    return rejects;
  }

  private Rejects inCall(Call call, Value subject, Derived derived, int depth) {
    List<Value> arguments = call.arguments();
    if (facts.api().has(call.method(), MethodTrait.CHECKS)) {
      return inPrecondition(call, subject, derived);
    }
    MethodDecl callee = depth > 0 && mayBeHelper(call) ? facts.calls().targetOf(call) : null;
    if (callee == null || TypeNames.isJdk(callee.owner().name())) {
      return Rejects.NOTHING;
    }
    Rejects rejects = Rejects.NOTHING;
    for (int i = 0; i < arguments.size(); i++) {
      Value argument = arguments.get(i);
      if (facts.origins().of(argument).contains(subject)) {
        rejects = rejects.or(inArgument(callee, i, depth - 1));
      } else if (derived.contains(argument)
          && !(argument instanceof New)
          && inArgument(callee, i, depth - 1) == Rejects.VALUES) {
        rejects =
            rejects.or(isNullCondition(argument, subject, derived) ? Rejects.NULL : Rejects.VALUES);
      }
    }
    return rejects;
  }

  private boolean mayBeHelper(Call call) {
    return !TypeNames.isJdk(call.method().owner())
        && (call.receiver() == null
            || facts.origins().isThis(call.receiver())
            || call.type().equals(TypeNames.VOID));
  }

  /** The first argument that is no constant is what is tested; later ones fill in the message. */
  private Rejects inPrecondition(Call call, Value subject, Derived derived) {
    List<Value> arguments = call.arguments();
    for (int i = 0; i < arguments.size(); i++) {
      Value tested = arguments.get(i);
      if (derived.contains(tested)) {
        boolean onlyNull =
            call.method().parameterTypes().get(i).equals(TypeNames.OBJECT)
                ? facts.origins().single(tested) == subject && i == 0
                : isNullCondition(tested, subject, derived);
        return onlyNull ? Rejects.NULL : Rejects.VALUES;
      }
      if (!(tested instanceof Constant)) {
        break;
      }
    }
    return Rejects.NOTHING;
  }

  /** {@code subject != null}, passed as a boolean. */
  private boolean isNullCondition(Value condition, Value subject, Derived derived) {
    if (!(condition instanceof Merge merge)) {
      return false;
    }
    for (Op test : Paths.testsChoosing(merge, derived.body())) {
      if (!isNullTest(test, subject)) {
        return false;
      }
    }
    return true;
  }

  boolean isNullTest(Op test, Value subject) {
    return test instanceof Branch branch
        && branch.testsForNull()
        && (facts.origins().of(branch.left()).contains(subject)
            || facts.origins().of(branch.right()).contains(subject));
  }

  /** Whether one way out of the test fails, at once or after the rest of an {@code &&}. */
  private boolean leadsToRejection(Block test, BitSet canReturn) {
    Block block = test;
    while (canReturn.get(block.index())) {
      for (Block successor : block.successors()) {
        if (fails(landing(successor), canReturn)) {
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

  private boolean fails(Block block, BitSet canReturn) {
    for (Op op : block.ops()) {
      if (op instanceof New created && created.type().equals("java.lang.AssertionError")) {
        return false;
      }
      if (op instanceof Throw exit && isCompilerDefault(exit)) {
        return false;
      }
      if (op instanceof Call call && alwaysThrows(call)) {
        return true;
      }
    }
    return !canReturn.get(block.index());
  }

  private static boolean isCompilerDefault(Throw exit) {
    return exit.exception() instanceof New created
        && (created.type().equals("java.lang.IncompatibleClassChangeError")
            || created.type().equals("java.lang.MatchException"));
  }

  private boolean alwaysThrows(Call call) {
    MethodDecl callee =
        call.type().equals(TypeNames.VOID) && mayBeHelper(call)
            ? facts.calls().targetOf(call)
            : null;
    Body body = callee == null || Calls.isOverridable(callee) ? null : callee.body();
    return body != null && !Paths.blocksThatCanReturn(body).get(0);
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
