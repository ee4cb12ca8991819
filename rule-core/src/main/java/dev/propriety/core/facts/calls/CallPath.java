package dev.propriety.core.facts.calls;

import dev.propriety.core.facts.base.Answer;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.control.Guard;
import dev.propriety.core.facts.control.PathCondition;
import dev.propriety.core.flow.Block;
import dev.propriety.core.flow.Body;
import dev.propriety.core.flow.Branch;
import dev.propriety.core.flow.Closure;
import dev.propriety.core.flow.Constant;
import dev.propriety.core.flow.Invocation;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Parameter;
import dev.propriety.core.flow.This;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.MethodDecl;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A method with a readable body, and the calls by which a search came to it. */
public final class CallPath {
  private final @Nullable CallPath caller;
  private final @Nullable Invocation call;
  private final Code code;
  private final String receiverClass;
  private final int depth;

  private CallPath(
      @Nullable CallPath caller, @Nullable Invocation call, Code code, String receiverClass) {
    this.caller = caller;
    this.call = call;
    this.code = code;
    this.receiverClass = receiverClass;
    this.depth = caller == null ? 0 : caller.depth + 1;
  }

  /** The path that starts at the code. */
  public static CallPath from(Code code) {
    return from(code, code.method().owner().name());
  }

  /** The same, for an object of that class, which may inherit the code. */
  public static CallPath from(Code code, String receiverClass) {
    return new CallPath(null, null, code, receiverClass);
  }

  /** This path continued into the callee; null if its body is unknown. */
  public @Nullable CallPath into(Invocation invocation, MethodDecl callee) {
    Code inside = Code.of(callee);
    String receiver = isOnSelf(invocation) ? receiverClass : invocation.method().owner();
    return inside == null ? null : new CallPath(this, invocation, inside, receiver);
  }

  /** This path continued into a function that the invocation runs. */
  public CallPath into(Invocation invocation, Closure function, Body body) {
    return new CallPath(this, invocation, code.lambda(function, body), receiverClass);
  }

  String receiverClass() {
    return receiverClass;
  }

  boolean isOnSelf(Invocation invocation) {
    return invocation.receiver() instanceof This self
        && self.type().equals(method().owner().name());
  }

  public MethodDecl method() {
    return code.method();
  }

  public Code code() {
    return code;
  }

  public Body body() {
    return code.body();
  }

  /** The number of calls on the path. */
  public int depth() {
    return depth;
  }

  /** The operation in this method, then each call that leads to it, back to the first method. */
  public List<Step> stepsBackFrom(Op op) {
    List<Step> steps = new ArrayList<>(depth + 1);
    steps.add(new Step(this, op));
    for (CallPath path = this; path.caller != null && path.call != null; path = path.caller) {
      steps.add(new Step(path.caller, path.call));
    }
    return steps;
  }

  /** An operation in the method at which a path ends. */
  public record Step(CallPath path, Op op) {}

  /** The first method's own operation that leads to this one. */
  public Op firstStepTo(Op op) {
    return stepsBackFrom(op).get(depth).op();
  }

  /** The calls on the path, first to last. */
  public List<Invocation> calls() {
    List<Invocation> calls = new ArrayList<>(depth + 1);
    for (CallPath path = this; path.caller != null && path.call != null; path = path.caller) {
      calls.add(0, path.call);
    }
    return calls;
  }

  /** The path without its last call; null for the first method. */
  public @Nullable CallPath caller() {
    return caller;
  }

  /** What the last call passes for the parameter; null for the first method. */
  public @Nullable Value argumentFor(Parameter parameter) {
    return call != null && !code.isDeferred() && parameter.index() < call.arguments().size()
        ? call.arguments().get(parameter.index())
        : null;
  }

  /** The constant that the value is on this path, if it is one. */
  public @Nullable Constant constantOf(Value value) {
    Value known = value;
    for (CallPath path = this;
        path != null && known instanceof Parameter parameter;
        path = path.caller) {
      known = path.argumentFor(parameter);
    }
    return known instanceof Constant constant ? constant : null;
  }

  /** Whether constant arguments keep the operation from running, as in {@code load(false)}. */
  public Answer rulesOut(Op op) {
    if (call == null || call.arguments().isEmpty()) {
      return Answer.NO;
    }
    PathCondition condition = PathCondition.of(op, body());
    for (Guard guard : condition.guards()) {
      Branch branch = guard.onlyBranch();
      Block taken = branch == null ? null : targetTakenBy(branch);
      if (taken != null && taken != guard.entry()) {
        return Answer.YES;
      }
    }
    return condition.notFound();
  }

  /** The way that the branch goes on this path, if constants decide it. */
  public @Nullable Block targetTakenBy(Branch branch) {
    Constant left = constantOf(branch.left());
    Constant right = constantOf(branch.right());
    if (left == null || right == null) {
      return null;
    }
    if (left.value() instanceof Number one && right.value() instanceof Number other) {
      return branch.targetWhen(Double.compare(one.doubleValue(), other.doubleValue()));
    }
    return branch.targetWhen(left.sameAs(right) ? 0 : 1);
  }
}
