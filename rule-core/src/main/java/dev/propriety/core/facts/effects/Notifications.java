package dev.propriety.core.facts.effects;

import dev.propriety.core.catalogue.ApiMethod;
import dev.propriety.core.catalogue.MethodTrait;
import dev.propriety.core.catalogue.TypeTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Answer;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.base.Site;
import dev.propriety.core.facts.calls.CallPath;
import dev.propriety.core.facts.calls.CalleeWalk;
import dev.propriety.core.facts.calls.Calls;
import dev.propriety.core.facts.control.Paths;
import dev.propriety.core.facts.names.Convention;
import dev.propriety.core.flow.Body;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Closure;
import dev.propriety.core.flow.FieldRead;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Parameter;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.model.TypeDetails;
import dev.propriety.core.symbols.MethodRef;
import dev.propriety.core.symbols.TypeNames;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Whether code tells others of a change: calls listeners, fires an event, repaints. */
final class Notifications {
  private final Facts facts;
  private final Map<Body, Answer> byBody = new HashMap<>();

  Notifications(Facts facts) {
    this.facts = facts;
  }

  Answer in(Code code) {
    Answer answer = byBody.get(code.body());
    if (answer == null) {
      answer = search(code);
      byBody.put(code.body(), answer);
    }
    return answer;
  }

  Answer by(Op op, Code code) {
    if (isNotification(op)) {
      return Answer.YES;
    }
    Body lambda = op instanceof Closure closure ? closure.body() : null;
    if (lambda != null) {
      return in(code.lambda((Closure) op, lambda));
    }
    Call call = callToFollow(op);
    return call == null ? Answer.NO : inCallee(facts.calls().targetOf(call));
  }

  private @Nullable Call callToFollow(Op op) {
    Call call = op instanceof Call made ? made : null;
    MethodRef target = op instanceof Closure reference ? reference.target() : null;
    if (target != null
        && !op.operands().isEmpty()
        && facts.origins().isThis(op.operands().get(0))) {
      call = new Call(op.position(), target, op.operands().get(0), List.of(), false);
    }
    return call != null && mayLeadToOne(call) && !isUnreadableQuery(call) ? call : null;
  }

  private Answer inCallee(@Nullable MethodDecl callee) {
    if (callee != null
        && !callee.has(Modifier.ABSTRACT)
        && TypeNames.isJdk(callee.owner().name())) {
      return Answer.NO;
    }
    Code code = callee == null ? null : Code.of(callee);
    return code == null ? Answer.UNKNOWN : in(code);
  }

  private Answer search(Code start) {
    CalleeWalk walk = new CalleeWalk(facts.calls(), CallPath.from(start));
    for (CallPath path : walk) {
      for (Code code :
          path.code().isDeferred() ? List.of(path.code()) : facts.codes().of(path.method())) {
        for (Op op : code.body().ops()) {
          if (isNotification(op)) {
            return Answer.YES;
          }
          Call call = callToFollow(op);
          if (call != null) {
            walk.enter(path, call, CalleeWalk.Once.PER_METHOD);
          }
        }
      }
    }
    return walk.notFound();
  }

  /** Looks at the operation's helpers, and into the objects that those hand the news to. */
  boolean areAnnouncedBy(Op op, Code code) {
    List<Site<Op>> sites = new ArrayList<>();
    sites.add(new Site<>(code, op));
    Body lambda = op instanceof Closure closure ? closure.body() : null;
    Code start = lambda == null ? code : code.lambda((Closure) op, lambda);
    for (Op inner : lambda == null ? List.of(op) : lambda.ops()) {
      sites.add(new Site<>(start, inner));
      sites.addAll(opsIn(Effects.of(facts).summaryOf(inner, start)));
    }
    for (Site<Op> site : sites) {
      if (isNotification(site.op()) && hasAudience(site, true)) {
        return true;
      }
      Call call = callToFollow(site.op());
      MethodDecl relay =
          call == null || facts.calls().isHelperCall(site.op(), site.method())
              ? null
              : facts.calls().targetOf(call);
      for (Site<Op> relayed :
          relay == null ? List.<Site<Op>>of() : opsIn(Effects.of(facts).summaryOf(relay))) {
        if (isNotification(relayed.op()) && hasAudience(relayed, false)) {
          return true;
        }
      }
    }
    return false;
  }

  private List<Site<Op>> opsIn(EffectSummary summary) {
    List<Site<Op>> sites = new ArrayList<>();
    for (Code helper : summary.reached()) {
      for (Code code : facts.codes().of(helper.method())) {
        for (Op op : code.body().ops()) {
          sites.add(new Site<>(code, op));
        }
      }
    }
    return sites;
  }

  /** One object with a single method may as well be a store or a validator as a listener. */
  private boolean hasAudience(Site<Op> site, boolean ownCallback) {
    if (!(site.op() instanceof Call call)) {
      return true;
    }
    String type = call.method().owner();
    return facts.api().has(call.method(), MethodTrait.NOTIFIES)
        || facts.api().has(type, TypeTrait.LISTENER_TYPE)
        || Convention.LISTENER.wordIn(type, Convention.Match.END) != null
        || (!(call.receiver() instanceof FieldRead) && Paths.canFollow(call, call))
        || (ownCallback
            && (TypeNames.isJdk(type)
                || TypeNames.shareTopLevel(type, site.method().owner().name())));
  }

  private boolean isNotification(Op op) {
    if (op instanceof Closure closure) {
      MethodRef target = closure.target();
      return (isPassedToForEach(closure)
              && isVoidCallback(target != null ? target : callOnParameter(closure.body())))
          || (target != null && facts.api().has(target, MethodTrait.NOTIFIES));
    }
    return op instanceof Call call
        && (facts.api().has(call.method(), MethodTrait.NOTIFIES)
            || (call.type().equals(TypeNames.VOID)
                && !isKnownToBeQuiet(call)
                && isHeld(call.receiver())
                && isVoidCallback(call.method())));
  }

  /** Any method of {@code this}, or a command to a class or to an object that this one keeps. */
  private boolean mayLeadToOne(Call call) {
    Value receiver = call.receiver();
    return Calls.leavesJdk(call)
        && !call.method().isConstructor()
        && (facts.origins().isThis(receiver)
            || (call.type().equals(TypeNames.VOID) && (receiver == null || isHeld(receiver))))
        && !isKnownToBeQuiet(call);
  }

  /** A method that is asked for its result is not there to announce anything. */
  private boolean isUnreadableQuery(Call call) {
    MethodDecl callee = call.users().isEmpty() ? null : facts.calls().targetOf(call);
    return callee != null && callee.has(Modifier.ABSTRACT);
  }

  private boolean isKnownToBeQuiet(Call call) {
    ApiMethod api = facts.api().of(call.method());
    return api.has(MethodTrait.LOGS) || api.denies(MethodTrait.NOTIFIES);
  }

  private boolean isPassedToForEach(Closure closure) {
    for (Op use : closure.users()) {
      if (use instanceof Call call
          && call.type().equals(TypeNames.VOID)
          && facts.api().has(call.method(), MethodTrait.RUNS_FUNCTION)
          && isHeld(call.receiver())) {
        return true;
      }
    }
    return false;
  }

  private static @Nullable MethodRef callOnParameter(@Nullable Body lambda) {
    for (Op op : lambda == null ? List.<Op>of() : lambda.ops()) {
      if (op instanceof Call call && call.receiver() instanceof Parameter) {
        return call.method();
      }
    }
    return null;
  }

  /** An abstract method of a type that exists to be called back. */
  private boolean isVoidCallback(@Nullable MethodRef ref) {
    MethodDecl method =
        ref != null && ref.returnType().equals(TypeNames.VOID) ? facts.program().method(ref) : null;
    if (ref == null || method == null || facts.api().has(ref.owner(), TypeTrait.RESOURCE_TYPE)) {
      return false;
    }
    TypeDecl type = method.owner();
    if (type.kind() != TypeDetails.Kind.INTERFACE && !method.has(Modifier.ABSTRACT)) {
      return false;
    }
    if (facts.api().has(type.name(), TypeTrait.LISTENER_TYPE)) {
      return true;
    }
    return Convention.LISTENER.wordIn(type.name(), Convention.Match.END) != null
        || (method.has(Modifier.ABSTRACT)
            && hasOneAbstractMethod(type)
            && !facts.api().has(type.name(), TypeTrait.MUTABLE_TYPE));
  }

  private static boolean hasOneAbstractMethod(TypeDecl type) {
    int count = 0;
    for (MethodDecl method : type.methods()) {
      count += method.has(Modifier.ABSTRACT) ? 1 : 0;
    }
    return count == 1 && type.interfaces().isEmpty();
  }

  /** Whether the object keeps the value: in a field, or as an element of what a field holds. */
  private boolean isHeld(@Nullable Value value) {
    Value holder = value;
    for (int steps = 0; holder != null && steps < 8; steps++) {
      holder = facts.origins().of(holder).get(0);
      if (holder instanceof FieldRead read && facts.origins().isOwn(read)) {
        return true;
      }
      if (holder instanceof Call call && facts.origins().isThis(call.receiver())) {
        return true;
      }
      holder = holder instanceof Op op && !op.operands().isEmpty() ? op.operands().get(0) : null;
    }
    return false;
  }
}
